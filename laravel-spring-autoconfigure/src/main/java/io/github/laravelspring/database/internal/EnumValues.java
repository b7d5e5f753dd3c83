package io.github.laravelspring.database.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** An enum is stored as its {@link JsonValue}, which is Java's form of a backed enum, or else as its name. */
final class EnumValues {

    private static final ClassValue<Mapping> MAPPINGS = new ClassValue<>() {
        @Override
        protected Mapping computeValue(Class<?> type) {
            return Mapping.of(type);
        }
    };

    private EnumValues() {}

    static Object valueOf(Enum<?> constant) {
        return requireNonNull(
                MAPPINGS.get(constant.getDeclaringClass()).values().get(constant));
    }

    /** Finds a constant by its stored value, or failing that by its name in any case. */
    static Object parse(Class<?> type, String text) {
        Mapping mapping = MAPPINGS.get(type);
        Object constant = mapping.constants().get(text);
        if (constant != null) {
            return constant;
        }
        return mapping.values().keySet().stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Expected one of " + mapping.constants().keySet()));
    }

    private record Mapping(Map<Enum<?>, Object> values, Map<String, Object> constants) {

        static Mapping of(Class<?> type) {
            Mapping mapping = new Mapping(new LinkedHashMap<>(), new LinkedHashMap<>());
            boolean backed = Stream.<AnnotatedElement[]>of(type.getDeclaredFields(), type.getDeclaredMethods())
                    .flatMap(Arrays::stream)
                    .anyMatch(member -> member.isAnnotationPresent(JsonValue.class));
            for (Object element : type.getEnumConstants()) {
                Enum<?> constant = (Enum<?>) element;
                Object value = backed
                        ? requireNonNull(ColumnJson.read(ColumnJson.write(constant), Object.class))
                        : constant.name();
                mapping.values.put(constant, value);
                mapping.constants.put(value.toString(), constant);
            }
            return mapping;
        }
    }
}
