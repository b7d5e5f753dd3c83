package io.github.laravelspring.validation.internal;

import io.github.laravelspring.validation.Rules;
import jakarta.validation.ConstraintViolation;

/** Applies a record's Jakarta constraints other than {@link Rules}, to the fields that have not failed yet. */
final class JakartaConstraints {

    private JakartaConstraints() {}

    static void check(Object record, Slot root, ValidationRun run) {
        run.application().find(jakarta.validation.Validator.class).ifPresent(validator -> {
            ViolationConverter converter = new ViolationConverter(run.wording());
            for (ConstraintViolation<Object> violation :
                    RulesConstraintValidator.suspendedDuring(() -> validator.validate(record))) {
                FieldPath path = FieldPath.ROOT;
                boolean settled = false;
                for (String key : root.inputPath(ViolationConverter.keysOf(violation))) {
                    path = path.append(key);
                    settled |= run.failed().containsKey(path.toString());
                }
                if (!settled && !run.isExcluded(path)) {
                    converter.add(
                            path.segments().isEmpty() ? ViolationConverter.nameOfRoot(violation) : path.toString(),
                            violation);
                }
            }
            run.errors().merge(converter.bag());
        });
    }
}
