package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.internal.Members;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** One field while its rules run, and the rules' window on the rest of the input. */
final class Field {

    private final ValidationRun run;
    private final Plan.Entry entry;
    private final List<String> keys;
    private final boolean present;
    private final @Nullable Object value;
    private boolean numeric;
    private boolean failed;

    /** The keys are those that the wildcards of the entry's path stand for. */
    Field(ValidationRun run, Plan.Entry entry, List<String> keys, @Nullable Object found) {
        this.run = run;
        this.entry = entry;
        this.keys = keys;
        this.present = found != Members.MISSING;
        this.value = present ? InputValues.normalize(found) : null;
        this.numeric = entry.steps().isNumeric();
    }

    ValidationRun run() {
        return run;
    }

    StepList steps() {
        return entry.steps();
    }

    FieldPath path() {
        return entry.path().with(keys);
    }

    /** The key of the field's rules, with its wildcards. */
    FieldPath pattern() {
        return entry.pattern();
    }

    @Nullable
    Object value() {
        return value;
    }

    boolean isPresent() {
        return present;
    }

    boolean isFilled() {
        return InputValues.isFilled(value);
    }

    boolean hasFailed() {
        return failed;
    }

    void markFailed() {
        failed = true;
    }

    /** Whether the field's size is its value as a number, and not its length. */
    boolean isNumeric() {
        return numeric;
    }

    void markNumeric() {
        numeric = true;
    }

    /** The other field of the same item: its wildcards take this field's keys. */
    FieldPath resolve(FieldPath other) {
        return other.hasWildcard() ? other.with(pattern().keysIn(path())) : other;
    }

    boolean has(FieldPath other) {
        return run.lookup(resolve(other)) != Members.MISSING;
    }

    @Nullable
    Object valueOf(FieldPath other) {
        return run.valueAt(resolve(other));
    }

    String nameOf(FieldPath other) {
        return run.displayName(resolve(other));
    }

    String namesOf(List<FieldPath> others) {
        return others.stream().map(this::nameOf).collect(Collectors.joining(" / "));
    }

    /** A value of some field, as messages show it. */
    String show(FieldPath owner, @Nullable Object shown) {
        return run.wording().value(resolve(owner).toString(), shown);
    }

    String showAll(FieldPath owner, List<String> values) {
        return values.stream().map(shown -> show(owner, shown)).collect(Collectors.joining(", "));
    }

    /** Which of a size rule's messages applies. */
    String sizeType() {
        if (numeric) {
            return "numeric";
        }
        if (steps().isArray()) {
            return "array";
        }
        return value instanceof MultipartFile ? "file" : "string";
    }
}
