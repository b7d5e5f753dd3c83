package io.github.laravelspring.validation.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.validation.Fluent;
import io.github.laravelspring.validation.ValidationException;
import io.github.laravelspring.validation.Validator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds a validator's settings, and its latest run until they change. */
final class DefaultValidator implements Validator {

    private final Application application;
    private final RuleCompiler compiler;
    private final Wording wording;
    private final Map<String, ?> data;
    private final List<Consumer<Validator>> hooks = new ArrayList<>();
    private Plan plan;
    private boolean stopOnFirstFailure;
    private @Nullable RecordBinding binding;
    private @Nullable ValidationRun run;

    DefaultValidator(Application application, RuleCompiler compiler, Wording wording, Map<String, ?> data, Plan plan) {
        this.application = application;
        this.compiler = compiler;
        this.wording = wording;
        this.data = data;
        this.plan = plan;
    }

    Application application() {
        return application;
    }

    Wording wording() {
        return wording;
    }

    /** Adds the rules of a record, which every run then tries to build. */
    DefaultValidator expect(Class<? extends Record> type) {
        if (binding != null) {
            throw new IllegalStateException(
                    "This validator already fills a " + binding.type().getName() + ".");
        }
        binding = new RecordBinding(type, new RecordRules(data, compiler, wording));
        plan = plan.with(binding.entries());
        return changed();
    }

    @Override
    public boolean passes() {
        return errors().isEmpty();
    }

    @Override
    public MessageBag errors() {
        return run().errors();
    }

    @Override
    public Map<String, List<String>> failed() {
        return Collections.unmodifiableMap(run().failed());
    }

    @Override
    public Map<String, @Nullable Object> validated() {
        return passedRun().validated();
    }

    @Override
    public <R extends Record> R validate(Class<R> type) {
        if (binding == null || binding.type() != type) {
            expect(type);
        }
        passedRun();
        return type.cast(Objects.requireNonNull(binding).result());
    }

    @Override
    public Map<String, @Nullable Object> getData() {
        return Collections.unmodifiableMap(data);
    }

    @Override
    public Validator after(Consumer<Validator> hook) {
        hooks.add(hook);
        return changed();
    }

    @Override
    public Validator sometimes(String field, Object rules, BiPredicate<Fluent, Fluent> condition) {
        FieldPath pattern = FieldPath.parse(field);
        List<Plan.Entry> template = compiler.entries(pattern, pattern, rules, data);
        List<Plan.Entry> added = new ArrayList<>();
        pattern.expand(data, (keys, value) -> {
            FieldPath path = pattern.with(keys);
            if (condition.test(
                    new Fluent(data),
                    item(pattern.last().wildcard() ? value : path.parent().lookup(data)))) {
                boolean uniform = template.size() == 1 && template.get(0).path().equals(pattern);
                added.addAll(
                        uniform
                                ? List.of(new Plan.Entry(
                                        path, pattern, template.get(0).steps()))
                                : compiler.entries(path, pattern, rules, data));
            }
        });
        plan = plan.with(added);
        return changed();
    }

    @Override
    public Validator stopOnFirstFailure() {
        stopOnFirstFailure = true;
        return changed();
    }

    @Override
    public Validator setCustomMessages(Map<String, ?> messages) {
        wording.addMessages(messages);
        return changed();
    }

    @Override
    public Validator setAttributeNames(Map<String, String> attributes) {
        wording.addAttributes(attributes);
        return changed();
    }

    private ValidationRun passedRun() {
        if (fails()) {
            throw new ValidationException(errors());
        }
        return run();
    }

    private ValidationRun run() {
        if (run != null) {
            return run;
        }
        // Known before it ends, so that rules and hooks can ask for the errors so far.
        ValidationRun started = new ValidationRun(this, plan, data);
        run = started;
        boolean completed = false;
        try {
            complete(started);
            completed = true;
            return started;
        } finally {
            // A run that an exception cut short must not count as one that found no errors.
            run = completed ? started : null;
        }
    }

    private void complete(ValidationRun started) {
        started.execute(stopOnFirstFailure);
        if (binding != null && !(stopOnFirstFailure && started.errors().any())) {
            binding.complete(started);
        }
        List.copyOf(hooks).forEach(hook -> hook.accept(this));
    }

    private DefaultValidator changed() {
        run = null;
        return this;
    }

    private static Fluent item(@Nullable Object value) {
        if (PhpArrays.isArray(value) || value == Members.MISSING) {
            return new Fluent(PhpArrays.toMap(value));
        }
        return new Fluent(Collections.singletonMap("value", value));
    }
}
