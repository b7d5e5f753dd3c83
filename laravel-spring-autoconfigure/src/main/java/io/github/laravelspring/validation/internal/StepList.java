package io.github.laravelspring.validation.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field's rules in order, with what they say about each other. Immutable. */
final class StepList {

    private final List<Step> all;
    private final List<Step> active;
    private final boolean bail;
    private final boolean nullable;
    private final boolean optional;
    private final boolean numeric;
    private final boolean array;

    StepList(List<Step> steps) {
        this.all = List.copyOf(steps);
        this.active =
                all.stream().filter(step -> step.kind() != RuleKind.MARKER).toList();
        this.bail = has("bail");
        this.nullable = has("nullable");
        this.optional = has("sometimes");
        this.numeric = has("numeric") || has("integer") || has("decimal");
        this.array = has("array") || has("list");
    }

    StepList concat(StepList later) {
        return new StepList(Stream.concat(all.stream(), later.all.stream()).toList());
    }

    /** The steps that test something. */
    List<Step> active() {
        return active;
    }

    boolean bails() {
        return bail;
    }

    boolean isNullable() {
        return nullable;
    }

    boolean isOptional() {
        return optional;
    }

    boolean isNumeric() {
        return numeric;
    }

    boolean isArray() {
        return array;
    }

    boolean has(String name) {
        return find(name) != null;
    }

    /** Whether the rules ask for an array without listing its keys, which leaves those to nested rules. */
    boolean isOpenArray() {
        Step step = array ? find("array") : null;
        return array && (step == null || step.parameters().isEmpty());
    }

    @Nullable
    String dateFormat() {
        Step step = find("date_format");
        return step == null ? null : step.parameters().get(0);
    }

    private @Nullable Step find(String name) {
        for (Step step : all) {
            if (step.name().equals(name)) {
                return step;
            }
        }
        return null;
    }
}
