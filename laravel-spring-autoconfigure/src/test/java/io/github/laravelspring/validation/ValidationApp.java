package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.validation.autoconfigure.LaravelValidationAutoConfiguration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import tools.jackson.databind.json.JsonMapper;

/** Keeps an application with validation running for one test class. Its DNS and breach service are fakes. */
final class ValidationApp implements BeforeAllCallback, AfterAllCallback {

    static final AutoConfigurations COMPONENTS = AutoConfigurations.of(
            LaravelFoundationAutoConfiguration.class,
            LaravelTranslationAutoConfiguration.class,
            LaravelValidationAutoConfiguration.class);

    private AnnotationConfigApplicationContext context;

    /** The names of the rules that one value fails. */
    static List<String> failures(Object value, Object rules) {
        return Validator.make(Collections.singletonMap("field", value), Map.of("field", rules))
                .failed()
                .getOrDefault("field", List.of());
    }

    @SuppressWarnings("unchecked")
    static Map<String, Object> json(String text) {
        return JsonMapper.shared().readValue(text.replace('\'', '"'), Map.class);
    }

    @Override
    public void beforeAll(ExtensionContext test) {
        context = new AnnotationConfigApplicationContext();
        context.registerBean(
                DnsLookup.class, () -> host -> host.equals("known.example") || host.equals("xn--bcher-kva.example"));
        context.registerBean(BreachedPasswords.class, () -> password -> password.equals("Password1!") ? 3 : 0);
        context.registerBean(
                CurrentPasswordCheck.class, () -> (password, guard) -> password.equals("secret of " + guard));
        context.register(AutoConfigurations.getClasses(COMPONENTS));
        context.register(ValidationAutoConfiguration.class);
        context.refresh();
    }

    @Override
    public void afterAll(ExtensionContext test) {
        context.close();
    }
}
