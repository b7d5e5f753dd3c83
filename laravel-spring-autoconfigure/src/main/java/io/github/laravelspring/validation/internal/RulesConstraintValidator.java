package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.validation.InvalidRuleException;
import io.github.laravelspring.validation.Rules;
import io.github.laravelspring.validation.Validator;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs {@link Rules} as a Jakarta constraint. */
public final class RulesConstraintValidator implements ConstraintValidator<Rules, Object> {

    private static final ThreadLocal<Boolean> SUSPENDED = new ThreadLocal<>();

    /** Without the bean, these would find every other field absent, and some would then pass everything. */
    private static final Pattern ABOUT_OTHER_FIELDS =
            Pattern.compile("\\w+_(if|unless|with)\\w*|same|different|confirmed|prohibits|in_array|distinct");

    private @Nullable Rules rules;

    /** For a record whose rules have run already. */
    static <T> T suspendedDuring(Supplier<T> validation) {
        SUSPENDED.set(true);
        try {
            return validation.get();
        } finally {
            SUSPENDED.remove();
        }
    }

    @Override
    public void initialize(Rules annotation) {
        this.rules = annotation;
    }

    @Override
    public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        Rules annotation = Objects.requireNonNull(rules);
        PropertyTracker.Property property = PropertyTracker.take(annotation);
        if (SUSPENDED.get() != null) {
            return true;
        }
        List<String> messages = validate(annotation, property, value);
        if (!messages.isEmpty() && annotation.message().isEmpty()) {
            context.disableDefaultConstraintViolation();
            // Escaped, so that neither a user's input nor a language line is read as a template.
            messages.forEach(
                    message -> context.buildConstraintViolationWithTemplate(message.replaceAll("[\\\\{}$]", "\\\\$0"))
                            .addConstraintViolation());
        }
        return messages.isEmpty();
    }

    private static List<String> validate(
            Rules annotation, PropertyTracker.@Nullable Property property, @Nullable Object value) {
        if (property == null) {
            requireSelfContained(annotation);
        }
        // In snake case, a property's name is also the column that exists and unique search.
        String name = property == null ? "value" : Str.snake(property.name());
        Map<String, @Nullable Object> data =
                new BeanData(property == null ? null : property.bean().get(), name, value);
        Class<?> type = value instanceof Collection<?> ? List.class : value == null ? Object.class : value.getClass();
        return Validator.make(data, Map.of(name, List.of(RecordRules.impliedBy(type), RecordRules.listed(annotation))))
                .errors()
                .all();
    }

    private static void requireSelfContained(Rules annotation) {
        for (Object rule : RecordRules.listed(annotation)) {
            String name = rule instanceof String text ? NamedRule.parse(text).name() : "";
            if (ABOUT_OTHER_FIELDS.matcher(name).matches() && !name.matches("(doesnt_)?(start|end)s?_with")) {
                throw new InvalidRuleException(
                        "value",
                        "'" + name
                                + "' reads other fields, so under Jakarta Validation it must be on a bean's property, and the validator must be Spring Boot's.",
                        null);
            }
        }
    }

    /** A bean as input: its members are read on demand, under either spelling, and a null one is absent. */
    private static final class BeanData extends AbstractMap<String, @Nullable Object> {

        private final @Nullable Object bean;
        private final String name;
        private final @Nullable Object value;

        BeanData(@Nullable Object bean, String name, @Nullable Object value) {
            this.bean = bean;
            this.name = name;
            this.value = value;
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return name.equals(key) ? value : Members.read(bean, String.valueOf(key));
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return get(key) != null;
        }

        @Override
        public Set<Entry<String, @Nullable Object>> entrySet() {
            FluentMap<String, @Nullable Object> all =
                    bean == null ? new FluentMap<>() : FluentMap.make(Members.toMap(bean));
            return all.merge(Collections.singletonMap(name, value))
                    .whereNotNull()
                    .entrySet();
        }
    }
}
