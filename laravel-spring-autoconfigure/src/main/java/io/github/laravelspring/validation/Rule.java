package io.github.laravelspring.validation;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.Models;
import io.github.laravelspring.validation.internal.ConditionalRules;
import io.github.laravelspring.validation.internal.PerFieldRules;
import io.github.laravelspring.validation.internal.TableSearch;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * Where typed rules start. A {@link RuleChain} has a method for every built-in rule.
 *
 * <pre>{@code
 * Rule.required().email().max(120).rules(Rule.unique("users").ignore(user))
 * }</pre>
 */
@CheckReturnValue
public final class Rule {

    private Rule() {}

    /** A chain with no rule yet. */
    public static RuleChain chain() {
        return RuleChain.EMPTY;
    }

    /** Gives a lambda its type. */
    public static RuleChain of(ValidationRule rule) {
        return chain().rule(rule);
    }

    public static RuleChain required() {
        return chain().required();
    }

    public static RuleChain nullable() {
        return chain().nullable();
    }

    public static RuleChain sometimes() {
        return chain().sometimes();
    }

    public static RuleChain bail() {
        return chain().bail();
    }

    public static RuleChain string() {
        return chain().string();
    }

    public static RuleChain numeric() {
        return chain().numeric();
    }

    public static RuleChain date() {
        return chain().date();
    }

    public static RuleChain email(String... modes) {
        return chain().email(modes);
    }

    public static RuleChain array(String... allowedKeys) {
        return chain().array(allowedKeys);
    }

    /** Takes values or collections of them. Unlike in a rule string, they may hold any character. */
    public static RuleChain in(Object... values) {
        return chain().in(values);
    }

    public static RuleChain notIn(Object... values) {
        return chain().notIn(values);
    }

    public static CompositeRule requiredIf(boolean condition) {
        return when(condition, "required");
    }

    public static CompositeRule requiredIf(BooleanSupplier condition) {
        return when(input -> condition.getAsBoolean(), "required");
    }

    public static CompositeRule prohibitedIf(boolean condition) {
        return when(condition, "prohibited");
    }

    public static CompositeRule prohibitedIf(BooleanSupplier condition) {
        return when(input -> condition.getAsBoolean(), "prohibited");
    }

    public static CompositeRule excludeIf(boolean condition) {
        return when(condition, "exclude");
    }

    public static CompositeRule excludeIf(BooleanSupplier condition) {
        return when(input -> condition.getAsBoolean(), "exclude");
    }

    public static CompositeRule when(boolean condition, Object rules) {
        return when(input -> condition, rules);
    }

    public static CompositeRule when(Predicate<Fluent> condition, Object rules) {
        return when(condition, rules, List.of());
    }

    /** Chooses rules by looking at all of the input. */
    public static CompositeRule when(Predicate<Fluent> condition, Object rules, Object otherwise) {
        return chain().rules(new ConditionalRules(condition, rules, otherwise));
    }

    /**
     * Works out rules for each field that a wildcard matches, from its value and its full name. The function returns
     * rules in any form, or a map of rules for the fields inside the value.
     */
    public static CompositeRule forEach(BiFunction<@Nullable Object, String, Object> rules) {
        return chain().rules(new PerFieldRules(rules));
    }

    public static <E extends Enum<E>> EnumRule<E> enumValue(Class<E> type) {
        return new EnumRule<>(type, constant -> true);
    }

    public static Dimensions dimensions() {
        return new Dimensions(List.of());
    }

    /** The table may be written {@code connection.table}. The column is the field's own name. */
    public static DatabaseRule exists(String table) {
        return exists(table, null);
    }

    public static DatabaseRule exists(String table, @Nullable String column) {
        return new DatabaseRule(TableSearch.of("exists", table, column));
    }

    /** Searches the model's table on its connection. Global scopes do not apply, so trashed rows count. */
    public static DatabaseRule exists(Class<? extends Model<?>> model) {
        return exists(model, null);
    }

    public static DatabaseRule exists(Class<? extends Model<?>> model, @Nullable String column) {
        return new DatabaseRule(TableSearch.of("exists", Models.of(model).newInstance(), column));
    }

    public static DatabaseRule unique(Class<? extends Model<?>> model) {
        return unique(model, null);
    }

    public static DatabaseRule unique(Class<? extends Model<?>> model, @Nullable String column) {
        return new DatabaseRule(TableSearch.of("unique", Models.of(model).newInstance(), column));
    }

    public static DatabaseRule unique(String table) {
        return unique(table, null);
    }

    public static DatabaseRule unique(String table, @Nullable String column) {
        return new DatabaseRule(TableSearch.of("unique", table, column));
    }
}
