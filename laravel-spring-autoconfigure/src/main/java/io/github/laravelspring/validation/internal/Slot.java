package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the input at one path becomes a value of a record's component. */
sealed interface Slot {

    /** Null for input that is absent or does not fit. */
    @Nullable
    Object build(@Nullable Object input, Clock clock);

    /** Whether the input, which is not empty, has the right type at this level. */
    boolean accepts(Object input, Clock clock);

    /** The rule whose message input of the wrong type gets. */
    default String rule() {
        return "array";
    }

    /** The input's keys along a path of Java names. */
    default List<String> inputPath(List<String> javaPath) {
        return javaPath;
    }

    record Scalar(ScalarType type) implements Slot {

        @Override
        public @Nullable Object build(@Nullable Object input, Clock clock) {
            Object value = InputValues.normalize(input);
            return value == null ? null : type.convert(value, clock).orElse(null);
        }

        @Override
        public boolean accepts(Object input, Clock clock) {
            return type.convert(input, clock).isPresent();
        }

        @Override
        public String rule() {
            return type.rule();
        }
    }

    record Maybe(Slot value) implements Slot {

        @Override
        public Object build(@Nullable Object input, Clock clock) {
            return Optional.ofNullable(value.build(input, clock));
        }

        @Override
        public boolean accepts(Object input, Clock clock) {
            return value.accepts(input, clock);
        }

        @Override
        public String rule() {
            return value.rule();
        }

        @Override
        public List<String> inputPath(List<String> javaPath) {
            return value.inputPath(javaPath);
        }
    }

    /** A list, a set, or a map with strings for keys. */
    record Items(Class<?> container, Slot item) implements Slot {

        @Override
        public @Nullable Object build(@Nullable Object input, Clock clock) {
            if (!PhpArrays.isArray(input)) {
                return null;
            }
            if (Map.class.isAssignableFrom(container)) {
                return FluentMap.make(PhpArrays.toMap(input)).map(value -> item.build(value, clock));
            }
            FluentList<@Nullable Object> items =
                    FluentList.make(PhpArrays.values(input)).map(value -> item.build(value, clock));
            return container == Set.class ? new LinkedHashSet<>(items) : items;
        }

        @Override
        public boolean accepts(Object input, Clock clock) {
            return PhpArrays.isArray(input);
        }

        @Override
        public List<String> inputPath(List<String> javaPath) {
            return javaPath.isEmpty()
                    ? javaPath
                    : FluentList.make(item.inputPath(javaPath.subList(1, javaPath.size())))
                            .prepend(javaPath.get(0));
        }
    }

    /** A record. It has no parts where the input has nothing for it, or is nested too deeply. */
    record Nested(RecordShape shape, List<Part> parts) implements Slot {

        @Override
        public @Nullable Object build(@Nullable Object input, Clock clock) {
            if (input == null || !accepts(input, clock)) {
                return null;
            }
            return shape.instantiate(FluentList.make(parts)
                    .map(part -> part.slot().build(Members.read(input, part.key()), clock)));
        }

        @Override
        public boolean accepts(Object input, Clock clock) {
            return input instanceof Map<?, ?>
                    && parts.size() == shape.components().size();
        }

        @Override
        public List<String> inputPath(List<String> javaPath) {
            Part part = javaPath.isEmpty()
                    ? null
                    : FluentList.make(parts).first(candidate -> candidate.name().equals(javaPath.get(0)));
            return part == null
                    ? javaPath
                    : FluentList.make(part.slot().inputPath(javaPath.subList(1, javaPath.size())))
                            .prepend(part.key());
        }
    }

    record Part(String name, String key, Slot slot) {}
}
