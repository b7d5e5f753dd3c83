package io.github.laravelspring.support.internal;

import io.github.laravelspring.support.Str;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Reads a named member: a map's key, a list's index, a dynamic attribute, a record component, a getter or a public
 * field. {@code created_at} finds {@code createdAt}, and an {@code Optional} is unwrapped. Nothing leads into
 * reflection, class loaders or threads.
 */
public final class Members {

    /** What {@link #lookup} gives for a member that does not exist. */
    public static final Object MISSING = new Object();

    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");
    private static final List<Class<?>> SEALED_OFF =
            List.of(Class.class, ClassLoader.class, Module.class, Thread.class, Member.class);

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return Shape.of(type);
        }
    };

    private Members() {}

    /** The member's value, or null when it does not exist. */
    public static @Nullable Object read(@Nullable Object target, String name) {
        Object value = lookup(target, name);
        return value == MISSING ? null : value;
    }

    /** The member's value, or {@link #MISSING}. */
    public static @Nullable Object lookup(@Nullable Object target, String name) {
        if (target instanceof DynamicAttributes dynamic && dynamic.hasAttribute(name)) {
            return dynamic.getAttribute(name);
        }
        if (PhpArrays.isArray(target)) {
            return PhpArrays.lookup(target, name);
        }
        if (target == null || target instanceof CharSequence || target instanceof Number) {
            return MISSING;
        }
        Reader reader = reader(target.getClass(), name);
        return reader == null ? MISSING : reader.read(target);
    }

    /** The reader of a declared member, for callers that keep it while the class stays the same. */
    public static @Nullable Reader reader(Class<?> type, String name) {
        Map<String, Reader> readers = SHAPES.get(type).byAnyName();
        Reader reader = readers.get(name);
        return reader == null && name.indexOf('_') > 0 ? readers.get(Str.camel(name)) : reader;
    }

    /** The Java names of a class's declared members. */
    public static Collection<String> names(Class<?> type) {
        return List.copyOf(SHAPES.get(type).declared().keySet());
    }

    /** Every declared member by its Java name. */
    public static Map<String, @Nullable Object> toMap(Object target) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        SHAPES.get(target.getClass()).declared().forEach((name, reader) -> values.put(name, reader.read(target)));
        return values;
    }

    /** Reads one member of instances of one class. */
    @FunctionalInterface
    public interface Reader {

        @Nullable
        Object read(Object target);
    }

    private record Shape(Map<String, Reader> declared, Map<String, Reader> byAnyName) {

        static Shape of(Class<?> type) {
            Map<String, Reader> declared = new LinkedHashMap<>();
            Map<String, Reader> aliases = new HashMap<>();
            if (SEALED_OFF.stream().noneMatch(barred -> barred.isAssignableFrom(type))) {
                addFields(type, declared);
                addComponents(type, declared);
                addGetters(type, declared, aliases);
            }
            if (Enum.class.isAssignableFrom(type)) {
                declared.putIfAbsent("name", target -> ((Enum<?>) target).name());
            }
            aliases.putAll(declared);
            Map<String, Reader> byAnyName = new HashMap<>(aliases);
            aliases.forEach((name, reader) -> byAnyName.putIfAbsent(Str.snake(name), reader));
            return new Shape(declared, byAnyName);
        }

        private static void addFields(Class<?> type, Map<String, Reader> readers) {
            for (Field field : type.getFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    readers.putIfAbsent(field.getName(), target -> unwrap(ReflectionUtils.getField(field, target)));
                }
            }
        }

        private static void addComponents(Class<?> type, Map<String, Reader> readers) {
            if (type.isRecord()) {
                for (RecordComponent component : type.getRecordComponents()) {
                    readerOf(component.getAccessor(), type)
                            .ifPresent(reader -> readers.put(component.getName(), reader));
                }
            }
        }

        /** A getter wins over a field of its name, and {@code isOpen()} answers to {@code is_open} as well. */
        private static void addGetters(Class<?> type, Map<String, Reader> readers, Map<String, Reader> aliases) {
            Method[] methods = type.getMethods();
            Arrays.sort(methods, Comparator.comparing(Method::getName));
            for (Method method : methods) {
                Matcher getter = GETTER.matcher(method.getName());
                if (!getter.matches() || !isReadable(method)) {
                    continue;
                }
                String name = StringUtils.uncapitalizeAsProperty(getter.group(1));
                readerOf(method, type).ifPresent(reader -> {
                    readers.merge(name, reader, (component, getterReader) -> type.isRecord() ? component : reader);
                    if (method.getName().startsWith("is")) {
                        aliases.put(method.getName(), reader);
                    }
                });
            }
        }

        private static boolean isReadable(Method method) {
            return method.getParameterCount() == 0
                    && method.getReturnType() != void.class
                    && !Modifier.isStatic(method.getModifiers())
                    && SEALED_OFF.stream().noneMatch(barred -> barred.isAssignableFrom(method.getReturnType()));
        }

        private static Optional<Reader> readerOf(Method declared, Class<?> type) {
            Method method = declared.trySetAccessible()
                    ? declared
                    : ClassUtils.getPubliclyAccessibleMethodIfPossible(declared, type);
            if (!method.trySetAccessible()) {
                return Optional.empty();
            }
            return Optional.of(target -> unwrap(ReflectionUtils.invokeMethod(method, target)));
        }

        private static @Nullable Object unwrap(@Nullable Object value) {
            return value instanceof Optional<?> optional ? optional.orElse(null) : value;
        }
    }
}
