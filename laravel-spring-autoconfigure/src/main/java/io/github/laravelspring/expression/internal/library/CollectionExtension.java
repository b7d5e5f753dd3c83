package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpExtension;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpFunction;
import io.github.laravelspring.expression.internal.runtime.PhpMagic;
import io.github.laravelspring.expression.internal.runtime.PhpMethods;
import io.github.laravelspring.expression.internal.runtime.PhpProperties;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the methods of Laravel's collections to whatever Java code passes that can be iterated. */
final class CollectionExtension implements PhpExtension {

    private static final Set<String> HIGHER_ORDER = Set.of(
            "average",
            "avg",
            "contains",
            "doesntContain",
            "each",
            "every",
            "filter",
            "first",
            "flatMap",
            "groupBy",
            "keyBy",
            "last",
            "map",
            "max",
            "min",
            "partition",
            "reject",
            "some",
            "sortBy",
            "sortByDesc",
            "sum",
            "unique");

    private final Map<String, PhpFunction> methods = PhpExtension.methodsOf(
            ReadingMethods.class,
            FilteringMethods.class,
            OrderingMethods.class,
            MappingMethods.class,
            ChangingMethods.class);

    /** {@code $users->map}, whose property or method is then read from each item. */
    private record HigherOrder(Object collection, PhpFunction method) implements PhpMagic {

        @Override
        public @Nullable Object get(PhpFrame frame, String name) {
            return apply(frame, item -> ItemPaths.get(frame, item[0], name));
        }

        @Override
        public @Nullable Object call(PhpFrame frame, String name, @Nullable Object[] arguments) {
            return apply(frame, item -> frame.invoke(item[0], name, arguments));
        }

        private @Nullable Object apply(PhpFrame frame, PhpCallable callback) {
            return method.call(frame, collection, new Object[] {callback});
        }
    }

    @Override
    public boolean appliesTo(Class<?> type) {
        boolean iterable = Iterable.class.isAssignableFrom(type) && !Path.class.isAssignableFrom(type);
        return iterable || type.isArray() || (Map.class.isAssignableFrom(type) && type != PhpArray.class);
    }

    @Override
    public @Nullable PhpFunction method(String name) {
        return PhpMethods.lookUp(methods, name);
    }

    @Override
    public PhpProperties.@Nullable Reader property(String name) {
        PhpFunction method = HIGHER_ORDER.contains(name) ? methods.get(name) : null;
        return method == null ? null : (frame, collection) -> new HigherOrder(collection, method);
    }

    @Override
    public Collection<String> names() {
        return methods.keySet();
    }
}
