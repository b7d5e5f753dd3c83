package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpValues;
import io.github.laravelspring.validation.EnumRule;
import io.github.laravelspring.validation.Fluent;
import io.github.laravelspring.validation.RuleContext;
import io.github.laravelspring.validation.ValidationRule;
import io.github.laravelspring.validation.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Runs a user's rule. */
record CustomCheck(ValidationRule rule, String name, List<String> parameters) implements ValidationRun.SelfReporting {

    static Step stepOf(ValidationRule rule) {
        Class<?> type = ClassUtils.getUserClass(rule);
        String name = type.isSynthetic() || type.isAnonymousClass() ? "closure" : Str.snake(type.getSimpleName());
        String ruleName = rule instanceof EnumRule<?> ? "enum" : name;
        return new Step(ruleName, List.of(), kindOf(rule), new CustomCheck(rule, ruleName, List.of()));
    }

    static RuleKind kindOf(ValidationRule rule) {
        return rule.isImplicit() ? RuleKind.IMPLICIT : RuleKind.ORDINARY;
    }

    @Override
    public boolean passes(Field field) {
        Context context = new Context(field.run(), parameters, new ArrayList<>());
        rule.validate(field.path().toString(), field.value(), context);
        context.failures()
                .forEach(failure -> field.run().fail(field, name, null, failure.message, failure.placeholders));
        return context.failures().isEmpty();
    }

    private record Context(ValidationRun run, List<String> parameters, List<PendingFailure> failures)
            implements RuleContext {

        @Override
        public Failure fail(String message) {
            return add(message);
        }

        @Override
        public Failure fail() {
            return add(null);
        }

        @Override
        public Fluent data() {
            return new Fluent(run.data());
        }

        @Override
        public Validator validator() {
            return run.validator();
        }

        private Failure add(@Nullable String message) {
            PendingFailure failure = new PendingFailure(run.wording(), message);
            failures.add(failure);
            return failure;
        }
    }

    private static final class PendingFailure implements RuleContext.Failure {

        private final Wording wording;
        private final Map<String, String> placeholders = new HashMap<>();
        private @Nullable String message;

        PendingFailure(Wording wording, @Nullable String message) {
            this.wording = wording;
            this.message = message;
        }

        @Override
        public RuleContext.Failure with(String placeholder, Object value) {
            placeholders.put(placeholder, PhpValues.toText(value));
            return this;
        }

        @Override
        public RuleContext.Failure translate(Map<String, ?> replacements, @Nullable String locale) {
            replacements.forEach(this::with);
            if (message != null) {
                message = wording.lines().translate(message, Map.of(), locale);
            }
            return this;
        }
    }
}
