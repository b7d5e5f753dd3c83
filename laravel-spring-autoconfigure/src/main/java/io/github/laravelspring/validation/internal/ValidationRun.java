package io.github.laravelspring.validation.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.internal.Members;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One pass of a plan over the data. Fields are visited as they are found, so time is linear and memory flat. */
final class ValidationRun {

    private final DefaultValidator validator;
    private final Plan plan;
    private final Map<String, ?> data;
    private final MessageBag errors = new MessageBag();
    private final List<Failure> failures = new ArrayList<>();
    private final Exclusions exclusions = new Exclusions();
    private final Set<FieldPath> removed = new HashSet<>();
    private final Map<Object, Object> memory = new HashMap<>();

    ValidationRun(DefaultValidator validator, Plan plan, Map<String, ?> data) {
        this.validator = validator;
        this.plan = plan;
        this.data = data;
    }

    void execute(boolean stopOnFirstFailure) {
        for (Plan.Entry entry : plan.entries()) {
            entry.path().expand(data, (keys, value) -> {
                Field field = plan.isOverlapping() ? merged(entry, keys, value) : new Field(this, entry, keys, value);
                if (field != null && !(stopOnFirstFailure && errors.any())) {
                    validate(field);
                }
            });
        }
    }

    DefaultValidator validator() {
        return validator;
    }

    Application application() {
        return validator.application();
    }

    Wording wording() {
        return validator.wording();
    }

    Map<String, ?> data() {
        return data;
    }

    MessageBag errors() {
        return errors;
    }

    Map<String, List<String>> failed() {
        return failures.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        Failure::field, LinkedHashMap::new, Collectors.mapping(Failure::rule, Collectors.toList())));
    }

    Map<String, @Nullable Object> validated() {
        return ValidatedData.select(data, plan.root(), exclusions);
    }

    /** The value, or {@link Members#MISSING}. */
    @Nullable
    Object lookup(FieldPath path) {
        return !removed.isEmpty() && removed.contains(path) ? Members.MISSING : path.lookup(data);
    }

    @Nullable
    Object valueAt(FieldPath path) {
        Object value = lookup(path);
        return value == Members.MISSING ? null : InputValues.normalize(value);
    }

    boolean isExcluded(FieldPath path) {
        return exclusions.covers(path);
    }

    List<StepList> stepsAt(FieldPath path) {
        return plan.entriesAt(path, data).stream().map(Plan.Entry::steps).toList();
    }

    String displayName(FieldPath path) {
        boolean matchedByWildcard = plan.entriesAt(path, data).stream()
                .anyMatch(entry -> entry.pattern().hasWildcard());
        return wording().attribute(path.toString(), matchedByWildcard);
    }

    /** Keeps what a rule works out once for many fields. */
    @SuppressWarnings("unchecked")
    <T> T remember(Object key, Supplier<T> compute) {
        Object known = memory.get(key);
        if (known == null) {
            known = compute.get();
            memory.put(key, known);
        }
        return (T) known;
    }

    /** Records a failure. Without a message of its own, it gets the rule's line. */
    void fail(
            Field field,
            String rule,
            @Nullable String sizeType,
            @Nullable String message,
            Map<String, String> placeholders) {
        String name = field.path().toString();
        String template = wording().template(name, rule, sizeType, message);
        String attribute = wording().attribute(name, field.pattern().hasWildcard());
        if (template.contains(":input") && InputValues.text(field.value()) != null) {
            placeholders.put("input", wording().value(name, field.value()));
        }
        errors.add(name, Placeholders.fill(template, name, attribute, placeholders));
        failures.add(new Failure(name, rule));
        field.markFailed();
    }

    /** The field with the rules of all its entries, when this entry is their first; else null. */
    private @Nullable Field merged(Plan.Entry entry, List<String> keys, @Nullable Object value) {
        FieldPath path = entry.path().with(keys);
        List<Plan.Entry> all = plan.entriesAt(path, data);
        if (all.size() <= 1) {
            return new Field(this, entry, keys, value);
        }
        if (!all.get(0).equals(entry)) {
            return null;
        }
        StepList steps =
                all.stream().map(Plan.Entry::steps).reduce(StepList::concat).orElseThrow();
        FieldPath pattern = all.stream()
                .map(Plan.Entry::pattern)
                .filter(FieldPath::hasWildcard)
                .findFirst()
                .orElse(path);
        return new Field(this, new Plan.Entry(path, pattern, steps), List.of(), value);
    }

    private void validate(Field field) {
        if (!exclusions.isEmpty() && exclusions.covers(field.path())) {
            removed.add(field.path());
            return;
        }
        for (Step step : field.steps().active()) {
            if (!apply(step, field)) {
                return;
            }
        }
    }

    /** Whether the field's next rule should run. */
    private boolean apply(Step step, Field field) {
        if (step.kind() == RuleKind.EXCLUSION) {
            boolean excluded = step.check().passes(field);
            if (excluded) {
                exclusions.add(field.path());
            }
            return !excluded;
        }
        if (!applies(step, field) || step.check().passes(field)) {
            return true;
        }
        if (!(step.check() instanceof SelfReporting)) {
            Map<String, String> placeholders = new HashMap<>();
            step.check().describe(field, placeholders);
            fail(field, step.name(), step.kind() == RuleKind.SIZE ? field.sizeType() : null, null, placeholders);
        }
        return !field.steps().bails() && step.kind() != RuleKind.IMPLICIT;
    }

    private static boolean applies(Step step, Field field) {
        if (step.kind() == RuleKind.IMPLICIT) {
            return field.isPresent() || !field.steps().isOptional();
        }
        if (!field.isPresent() || (step.kind() == RuleKind.LOOKUP && field.hasFailed())) {
            return false;
        }
        if (field.value() instanceof String text) {
            return !InputValues.isBlank(text);
        }
        return field.value() != null || !field.steps().isNullable();
    }

    /** A check that records its own failures. */
    interface SelfReporting extends Check {}

    private record Failure(String field, String rule) {}
}
