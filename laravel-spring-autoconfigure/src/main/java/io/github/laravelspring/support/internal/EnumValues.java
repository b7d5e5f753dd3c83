package io.github.laravelspring.support.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** An enum is stored and sent as its {@link JsonValue}, which is Java's form of a backed enum, or else as its name. */
public final class EnumValues {

    private static final ClassValue<Mapping> MAPPINGS = new ClassValue<>() {
        @Override
        protected Mapping computeValue(Class<?> type) {
            return Mapping.of(type);
        }
    };

    private EnumValues() {}

    public static Object valueOf(Enum<?> constant) {
        return requireNonNull(
                MAPPINGS.get(constant.getDeclaringClass()).values().get(constant));
    }

    /**
     * Finds the constant that input spells, as text or as a number. An enum with no {@link JsonValue} matches its
     * names in any case. Input of any other type gives null.
     */
    public static <E> @Nullable E find(Class<E> type, @Nullable Object input) {
        if (type.isInstance(input)) {
            return type.cast(input);
        }
        if (!(input instanceof CharSequence || input instanceof Number)) {
            return null;
        }
        Mapping mapping = MAPPINGS.get(type);
        String text = PhpValues.toText(input);
        Enum<?> constant = mapping.constants().get(text);
        return type.cast(constant != null || mapping.backed() ? constant : mapping.named(text));
    }

    /** Finds a constant by its stored value, or failing that by its name in any case. */
    public static Object parse(Class<?> type, String text) {
        Mapping mapping = MAPPINGS.get(type);
        Enum<?> constant = mapping.constants().get(text);
        if (constant == null) {
            constant = mapping.named(text);
        }
        if (constant == null) {
            throw new IllegalArgumentException(
                    "Expected one of " + mapping.constants().keySet());
        }
        return constant;
    }

    private record Mapping(boolean backed, Map<Enum<?>, Object> values, Map<String, Enum<?>> constants) {

        static Mapping of(Class<?> type) {
            boolean backed = Stream.<AnnotatedElement[]>of(type.getDeclaredFields(), type.getDeclaredMethods())
                    .flatMap(Arrays::stream)
                    .anyMatch(member -> member.isAnnotationPresent(JsonValue.class));
            Mapping mapping = new Mapping(backed, new LinkedHashMap<>(), new LinkedHashMap<>());
            for (Object element : type.getEnumConstants()) {
                Enum<?> constant = (Enum<?>) element;
                Object value = backed ? jsonValueOf(constant) : constant.name();
                mapping.values.put(constant, value);
                mapping.constants.put(value.toString(), constant);
            }
            return mapping;
        }

        @Nullable
        Enum<?> named(String name) {
            return values.keySet().stream()
                    .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(null);
        }

        private static Object jsonValueOf(Enum<?> constant) {
            JsonMapper json = JsonMapper.shared();
            return json.readValue(json.writeValueAsString(constant), Object.class);
        }
    }
}
