package io.github.laravelspring.validation.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Makes one validator's data into a record, and applies the record's Jakarta constraints. */
final class RecordBinding {

    private static final boolean JAKARTA_PRESENT =
            ClassUtils.isPresent("jakarta.validation.Validator", RecordBinding.class.getClassLoader());

    private final Class<?> type;
    private final Slot root;
    private final List<Plan.Entry> entries;
    private @Nullable Object record;

    RecordBinding(Class<?> type, RecordRules rules) {
        this.type = type;
        this.root = rules.read(type);
        this.entries = rules.entries();
    }

    Class<?> type() {
        return type;
    }

    List<Plan.Entry> entries() {
        return entries;
    }

    /** The record of the latest run, which must have passed. */
    Object result() {
        return Objects.requireNonNull(record);
    }

    /** Builds the record even from failing data, so that one reply can list the failures of both kinds of rule. */
    void complete(ValidationRun run) {
        try {
            record = root.build(run.validated(), run.application().clock());
        } catch (RuntimeException refusedByConstructor) {
            if (run.errors().isEmpty()) {
                throw refusedByConstructor;
            }
            return;
        }
        if (JAKARTA_PRESENT && record != null) {
            JakartaConstraints.check(record, root, run);
        }
    }
}
