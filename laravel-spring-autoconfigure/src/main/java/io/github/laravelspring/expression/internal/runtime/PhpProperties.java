package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.SearchesItems;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.DynamicAttributes;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Finds what {@code $object->name} reads. */
public final class PhpProperties {

    /** Reads one property from objects of one class, giving {@link PhpTypes#MISSING} where there is none. */
    @FunctionalInterface
    public interface Reader {
        @Nullable
        Object read(PhpFrame frame, Object target);
    }

    private static final Reader NONE = (frame, target) -> PhpTypes.MISSING;

    /** What a model has as properties in PHP and as methods in Java. */
    private static final Set<String> MODEL_STATE = Set.of("exists", "wasRecentlyCreated", "pivot");

    private final PhpLibrary library;

    PhpProperties(PhpLibrary library) {
        this.library = library;
    }

    public Reader reader(Class<?> type, String name) {
        if (type == PhpObject.class) {
            return (frame, target) -> ((PhpObject) target).properties().getOrDefault(name, PhpTypes.MISSING);
        }
        if (PhpMagic.class.isAssignableFrom(type)) {
            return (frame, target) -> ((PhpMagic) target).get(frame, name);
        }
        if (type == String.class || type == PhpArray.class || Number.class.isAssignableFrom(type)) {
            return NONE;
        }
        Reader declared = declared(type, name);
        if (DynamicAttributes.class.isAssignableFrom(type)) {
            return (frame, target) -> ((DynamicAttributes) target).hasAttribute(name)
                    ? ((DynamicAttributes) target).getAttribute(name)
                    : declared.read(frame, target);
        }
        if (Map.class.isAssignableFrom(type)
                && !SearchesItems.class.isAssignableFrom(type)
                && type != PhpCollection.class) {
            return (frame, target) -> PhpElements.find(target, name);
        }
        return declared;
    }

    public static PhpError undefined(Object target, String name) {
        Collection<String> known;
        if (target instanceof PhpObject || target instanceof Map<?, ?>) {
            known = PhpArrays.toMap(PhpArray.from(target)).keySet();
        } else {
            known = PhpTypes.isObject(target) ? Members.names(target.getClass()) : List.of();
        }
        List<String> spelled = known.stream()
                .map(each -> name.contains("_") ? Str.snake(each) : each)
                .toList();
        return new PhpError("Undefined property '" + name + "' on " + PhpTypes.typeName(target) + "."
                + Suggestions.didYouMean(name, spelled));
    }

    /** Sets a property, or removes it for {@link PhpTypes#MISSING}. Java's objects are not changed this way. */
    public static void write(@Nullable Object target, String name, @Nullable Object value) {
        if (!(target instanceof PhpObject object)) {
            throw new PhpError("Cannot assign the property '" + name + "' of " + PhpTypes.typeName(target)
                    + ". Use a variable, or call a method of the object.");
        }
        if (value == PhpTypes.MISSING) {
            object.properties().remove(name);
        } else {
            object.properties().put(name, value);
        }
    }

    private Reader declared(Class<?> type, String name) {
        boolean allowed = library.sandbox().allows(type);
        Members.Reader member = allowed ? Members.reader(type, name) : null;
        boolean fromLibraries = type.getName().startsWith("java.") || SearchesItems.class.isAssignableFrom(type);
        for (PhpExtension extension :
                member == null || fromLibraries ? library.extensionsOf(type) : List.<PhpExtension>of()) {
            Reader reader = extension.property(name);
            if (reader != null) {
                return reader;
            }
        }
        if (member != null) {
            return (frame, target) -> member.read(target);
        }
        if (Enum.class.isAssignableFrom(type) && name.equals("value")) {
            return (frame, target) -> JsonMapper.shared().convertValue(target, Object.class);
        }
        if (DynamicAttributes.class.isAssignableFrom(type)
                && MODEL_STATE.contains(name)
                && library.methods().has(type, name)) {
            return (frame, target) -> frame.invoke(target, name);
        }
        return allowed || type == PhpCollection.class
                ? NONE
                : (frame, target) -> {
                    throw PhpSandbox.refusal(type);
                };
    }
}
