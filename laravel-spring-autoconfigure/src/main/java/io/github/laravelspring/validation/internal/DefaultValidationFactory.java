package io.github.laravelspring.validation.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.validation.ValidationFactory;
import io.github.laravelspring.validation.ValidationRule;
import io.github.laravelspring.validation.Validator;
import java.util.Map;

/** Makes {@link DefaultValidator}s. */
public final class DefaultValidationFactory implements ValidationFactory {

    private final Application application;
    private final RuleCompiler compiler;
    private final MessageLines lines;

    public DefaultValidationFactory(Application application, RuleCompiler compiler, MessageLines lines) {
        this.application = application;
        this.compiler = compiler;
        this.lines = lines;
    }

    @Override
    public Validator make(Map<String, ?> data, Map<String, ?> rules) {
        return create(data, rules);
    }

    @Override
    public Validator make(Map<String, ?> data, Class<? extends Record> type) {
        return create(data, Map.of()).expect(type);
    }

    @Override
    public void extend(String name, ValidationRule rule) {
        compiler.extend(name, rule);
    }

    private DefaultValidator create(Map<String, ?> data, Map<String, ?> rules) {
        return new DefaultValidator(application, compiler, new Wording(lines), data, compiler.plan(rules, data));
    }
}
