package io.github.laravelspring.validation.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.validation.CompositeRule;
import io.github.laravelspring.validation.Fluent;
import io.github.laravelspring.validation.InvalidRuleException;
import io.github.laravelspring.validation.Password;
import io.github.laravelspring.validation.ValidationRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;
import org.springframework.util.function.SingletonSupplier;

/** Turns rules, in every form that users write them, into plans. It remembers those that are plain text. */
public final class RuleCompiler {

    private static final int MAX_CACHED_LENGTH = 1_000;
    private static final int MAX_CACHED_FIELDS = 200;

    private final Application application;
    private final SingletonSupplier<RuleCatalogue> catalogue = SingletonSupplier.of(RuleCatalogue::new);
    private final BoundedCache<Object, Step> steps = new BoundedCache<>(4_096);
    private final BoundedCache<List<Object>, Plan> plans = new BoundedCache<>(512);
    private volatile Supplier<Password> defaultPassword = () -> Password.min(8);

    public RuleCompiler(Application application) {
        this.application = application;
    }

    public Password defaultPassword() {
        return defaultPassword.get();
    }

    public void setDefaultPassword(Supplier<Password> rule) {
        this.defaultPassword = rule;
    }

    public Set<String> ruleNames() {
        return catalogue.obtain().names();
    }

    void extend(String name, ValidationRule rule) {
        String snakeName = NamedRule.parse(name).name();
        catalogue
                .obtain()
                .add(
                        snakeName,
                        CustomCheck.kindOf(rule),
                        parameters -> new CustomCheck(rule, snakeName, parameters.all()));
        steps.clear();
        plans.clear();
    }

    Plan plan(Map<String, ?> rules, Map<String, ?> data) {
        List<Object> text = asText(rules);
        return text == null ? compile(rules, data) : plans.get(text, absent -> compile(rules, data));
    }

    /** One entry, or several where the rules differ from field to field. */
    List<Plan.Entry> entries(FieldPath path, FieldPath pattern, @Nullable Object rules, Map<String, ?> data) {
        Expansion expansion = new Expansion(pattern, data);
        expansion.addAll(rules);
        List<Plan.Entry> entries = new ArrayList<>();
        if (!expansion.steps.isEmpty() || expansion.perField.isEmpty()) {
            entries.add(new Plan.Entry(path, pattern, new StepList(expansion.steps)));
        }
        for (PerFieldRules perField : expansion.perField) {
            path.expand(data, (keys, value) -> {
                FieldPath field = path.with(keys);
                Object own = perField.rules().apply(value == Members.MISSING ? null : value, field.toString());
                entries.addAll(entriesOfField(field, pattern, own, data));
            });
        }
        return entries;
    }

    private List<Plan.Entry> entriesOfField(FieldPath field, FieldPath pattern, Object rules, Map<String, ?> data) {
        if (!(rules instanceof Map<?, ?> nested)) {
            return entries(field, pattern, rules, data);
        }
        List<Plan.Entry> entries = new ArrayList<>();
        nested.forEach((key, innerRules) -> {
            FieldPath inner = FieldPath.parse(String.valueOf(key));
            entries.addAll(entries(field.append(inner), pattern.append(inner), innerRules, data));
        });
        return entries;
    }

    private Plan compile(Map<String, ?> rules, Map<String, ?> data) {
        List<Plan.Entry> entries = new ArrayList<>();
        rules.forEach((field, fieldRules) -> {
            FieldPath path = FieldPath.parse(field);
            entries.addAll(entries(path, path, fieldRules, data));
        });
        return new Plan(entries);
    }

    /** The fields and their rules as a cache key, or null when any rule is more than short text. */
    private static @Nullable List<Object> asText(Map<String, ?> rules) {
        if (rules.size() > MAX_CACHED_FIELDS) {
            return null;
        }
        List<Object> text = new ArrayList<>(rules.size() * 2);
        for (Map.Entry<String, ?> field : rules.entrySet()) {
            Object fieldRules = field.getValue();
            text.add(field.getKey());
            if (isShortText(fieldRules)) {
                text.add(fieldRules);
            } else if (fieldRules instanceof List<?> list && list.stream().allMatch(RuleCompiler::isShortText)) {
                text.add(List.copyOf(list));
            } else {
                return null;
            }
        }
        return text;
    }

    @Contract("null -> false")
    private static boolean isShortText(@Nullable Object rule) {
        return rule instanceof String text && text.length() <= MAX_CACHED_LENGTH;
    }

    /** Flattens one field's rules. */
    private final class Expansion {

        private final FieldPath field;
        private final Map<String, ?> data;
        private final List<Step> steps = new ArrayList<>();
        private final List<PerFieldRules> perField = new ArrayList<>();

        Expansion(FieldPath field, Map<String, ?> data) {
            this.field = field;
            this.data = data;
        }

        /** A string by itself may join rules with {@code |}; a string in a list is one rule. */
        void addAll(@Nullable Object rules) {
            add(rules instanceof String joined ? Arrays.asList(joined.split("\\|", -1)) : rules);
        }

        private void add(@Nullable Object rule) {
            if (rule instanceof String text) {
                addText(text);
            } else if (rule instanceof NamedRule named) {
                int length =
                        named.parameters().stream().mapToInt(String::length).sum()
                                + named.parameters().size();
                addNamed(named, length, () -> named);
            } else if (rule instanceof CompositeRule composite) {
                add(composite.toRules());
            } else if (rule instanceof ConditionalRules choice) {
                addAll(choice.condition().test(new Fluent(data)) ? choice.rules() : choice.otherwise());
            } else if (rule instanceof PerFieldRules rules) {
                perField.add(rules);
            } else if (PhpArrays.isList(rule)) {
                PhpArrays.values(rule).forEach(this::add);
            } else if (rule != null) {
                steps.add(stepOf(rule));
            }
        }

        private void addText(String text) {
            if (!text.isBlank()) {
                addNamed(text, text.length(), () -> NamedRule.parse(text));
            }
        }

        private void addNamed(Object key, int length, Supplier<NamedRule> rule) {
            try {
                Function<Object, Step> compile = absent -> catalogue.obtain().compile(rule.get());
                steps.add(length > MAX_CACHED_LENGTH ? compile.apply(key) : RuleCompiler.this.steps.get(key, compile));
            } catch (IllegalArgumentException misuse) {
                throw new InvalidRuleException(field.toString(), String.valueOf(misuse.getMessage()), misuse);
            }
        }

        private Step stepOf(Object rule) {
            if (rule instanceof Step step) {
                return step;
            }
            if (rule instanceof TableSearch search) {
                return new Step(search.rule(), List.of(), RuleKind.LOOKUP, new TableCheck(search));
            }
            if (rule instanceof Pattern pattern) {
                return new Step(
                        "regex", List.of(), RuleKind.ORDINARY, TextRules.finding(BoundedPattern.of(pattern), true));
            }
            if (rule instanceof ValidationRule custom) {
                return CustomCheck.stepOf(custom);
            }
            if (rule instanceof Class<?> type && ValidationRule.class.isAssignableFrom(type)) {
                return CustomCheck.stepOf((ValidationRule) application.make(type));
            }
            throw new InvalidRuleException(
                    field.toString(),
                    "a " + rule.getClass().getName() + " is not a rule. Implement ValidationRule.",
                    null);
        }
    }
}
