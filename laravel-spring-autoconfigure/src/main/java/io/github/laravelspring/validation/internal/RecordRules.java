package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.validation.InvalidRuleException;
import io.github.laravelspring.validation.Rules;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * Reads a record's rules beside the input. It follows the input, so the rules inside an optional record apply only
 * where there is one, and a record may contain itself.
 */
final class RecordRules {

    private final Map<String, ?> data;
    private final RuleCompiler compiler;
    private final Wording wording;
    private final List<Plan.Entry> entries = new ArrayList<>();

    RecordRules(Map<String, ?> data, RuleCompiler compiler, Wording wording) {
        this.data = data;
        this.compiler = compiler;
        this.wording = wording;
    }

    /** The annotation's rules in order, as a list. */
    static List<Object> listed(@Nullable Rules rules) {
        if (rules == null) {
            return List.of();
        }
        String[] texts = rules.value().length == 1 ? rules.value()[0].split("\\|", -1) : rules.value();
        return Stream.<Object>concat(Arrays.stream(texts), Arrays.stream(rules.using()))
                .toList();
    }

    /** What a Java type implies for the other rules: {@code min:18} on a number is about its value. */
    static List<Step> impliedBy(Class<?> type) {
        String marker = Number.class.isAssignableFrom(type)
                ? "numeric"
                : type == Boolean.class ? "boolean" : isContainer(type) ? "array" : null;
        return marker == null ? List.of() : List.of(new Step(marker, List.of(), RuleKind.MARKER, field -> true));
    }

    Slot read(Class<?> type) {
        return nested(type, FieldPath.ROOT, List.of(new Occurrence(FieldPath.ROOT, data)));
    }

    List<Plan.Entry> entries() {
        return entries;
    }

    private Slot nested(Class<?> type, FieldPath pattern, List<Occurrence> occurrences) {
        RecordShape shape = RecordShape.of(type);
        List<Occurrence> maps = occurrences.stream()
                .filter(found -> found.value() instanceof Map<?, ?>)
                .toList();
        if (maps.isEmpty() || pattern.segments().size() >= InputValues.MAX_DEPTH) {
            return new Slot.Nested(shape, List.of());
        }
        List<Slot.Part> parts = new ArrayList<>();
        for (RecordShape.Component component : shape.components()) {
            String key = keyOf(component, maps);
            List<Occurrence> values = maps.stream()
                    .map(map -> map.child(key, FieldPath.child(map.value(), key)))
                    .toList();
            parts.add(new Slot.Part(
                    component.name(), key, field(component.type(), component.rules(), pattern.append(key), values)));
        }
        return new Slot.Nested(shape, parts);
    }

    private static String keyOf(RecordShape.Component component, List<Occurrence> maps) {
        return Stream.of(component.key(), Str.snake(component.key()))
                .filter(key -> maps.stream().anyMatch(map -> FieldPath.child(map.value(), key) != Members.MISSING))
                .findFirst()
                .orElse(component.key());
    }

    private Slot field(AnnotatedType type, @Nullable Rules rules, FieldPath pattern, List<Occurrence> occurrences) {
        boolean optional = rawClass(type) == Optional.class;
        AnnotatedType valueType = optional ? argument(type, 0, pattern) : type;
        List<Object> own = List.of(impliedBy(rawClass(valueType)), listed(rules));
        StepList steps = compiler.entries(pattern, pattern, own, data).get(0).steps();
        if (rules != null && !rules.message().isEmpty()) {
            wording.addMessages(Map.of(pattern.toString(), rules.message()));
        }
        int position = entries.size();
        Slot slot = slot(valueType, steps, pattern, occurrences);
        StepList typed =
                steps.concat(new StepList(List.of(typeCheck(slot, pattern.last().wildcard()))));
        entries.addAll(
                position,
                occurrences.stream()
                        .map(found -> new Plan.Entry(found.path(), pattern, typed))
                        .toList());
        return optional ? new Slot.Maybe(slot) : slot;
    }

    private Slot slot(AnnotatedType type, StepList steps, FieldPath pattern, List<Occurrence> occurrences) {
        Class<?> raw = rawClass(type);
        if (raw.isRecord()) {
            return nested(raw, pattern, occurrences);
        }
        if (isContainer(raw)) {
            AnnotatedType itemType = argument(type, Map.class.isAssignableFrom(raw) ? 1 : 0, pattern);
            List<Occurrence> items = new ArrayList<>();
            occurrences.forEach(
                    found -> FieldPath.eachChild(found.value(), (key, value) -> items.add(found.child(key, value))));
            return new Slot.Items(
                    raw,
                    field(itemType, itemType.getAnnotation(Rules.class), pattern.append(FieldPath.parse("*")), items));
        }
        if (!ScalarType.supports(raw)) {
            throw new InvalidRuleException(
                    pattern.toString(),
                    "input cannot become a " + raw.getTypeName() + ". Use a record, List, Set or Map.",
                    null);
        }
        return new Slot.Scalar(new ScalarType(raw, steps.dateFormat()));
    }

    /** Runs last, and speaks only if no other rule has. An item may be empty only where it is {@code nullable}. */
    private static Step typeCheck(Slot slot, boolean item) {
        return new Step(slot.rule(), List.of(), RuleKind.IMPLICIT, field -> {
            Object value = field.value();
            if (value == null
                    || (value instanceof String text
                            && InputValues.isBlank(text)
                            && !slot.rule().equals("string"))) {
                return !item || field.hasFailed() || field.steps().isNullable();
            }
            return field.hasFailed()
                    || slot.accepts(value, field.run().application().clock());
        });
    }

    private static boolean isContainer(Class<?> type) {
        return type == Set.class
                || type == Map.class
                || type == FluentMap.class
                || type == List.class
                || type == Collection.class
                || type == FluentList.class;
    }

    private static Class<?> rawClass(AnnotatedType type) {
        return ClassUtils.resolvePrimitiveIfNecessary(
                type.getType() instanceof Class<?> plain
                        ? plain
                        : ResolvableType.forType(type.getType()).toClass());
    }

    private static AnnotatedType argument(AnnotatedType type, int index, FieldPath pattern) {
        if (type instanceof AnnotatedParameterizedType parameterized) {
            return parameterized.getAnnotatedActualTypeArguments()[index];
        }
        throw new InvalidRuleException(
                pattern.toString(), type.getType().getTypeName() + " needs its type arguments.", null);
    }

    /** One place in the input, and what is there. */
    private record Occurrence(FieldPath path, @Nullable Object value) {

        Occurrence child(String key, @Nullable Object childValue) {
            return new Occurrence(path.append(key), childValue);
        }
    }
}
