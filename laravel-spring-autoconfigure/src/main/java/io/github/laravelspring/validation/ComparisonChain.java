package io.github.laravelspring.validation;

import java.time.temporal.Temporal;
import java.util.List;
import org.springframework.lang.CheckReturnValue;

/** The part of a {@link RuleChain} that compares a value, its size or its date with a limit or another field. */
@CheckReturnValue
abstract class ComparisonChain extends FormatChain {

    public RuleChain size(Number size) {
        return named("size", size);
    }

    public RuleChain min(Number min) {
        return named("min", min);
    }

    public RuleChain max(Number max) {
        return named("max", max);
    }

    public RuleChain between(Number min, Number max) {
        return named("between", min, max);
    }

    public RuleChain gt(Number limit) {
        return named("gt", limit);
    }

    public RuleChain gt(String field) {
        return named("gt", field);
    }

    public RuleChain gte(Number limit) {
        return named("gte", limit);
    }

    public RuleChain gte(String field) {
        return named("gte", field);
    }

    public RuleChain lt(Number limit) {
        return named("lt", limit);
    }

    public RuleChain lt(String field) {
        return named("lt", field);
    }

    public RuleChain lte(Number limit) {
        return named("lte", limit);
    }

    public RuleChain lte(String field) {
        return named("lte", field);
    }

    public RuleChain digits(int count) {
        return named("digits", count);
    }

    public RuleChain digitsBetween(int min, int max) {
        return named("digits_between", min, max);
    }

    public RuleChain minDigits(int min) {
        return named("min_digits", min);
    }

    public RuleChain maxDigits(int max) {
        return named("max_digits", max);
    }

    public RuleChain decimal(int places) {
        return named("decimal", places);
    }

    public RuleChain decimal(int min, int max) {
        return named("decimal", min, max);
    }

    public RuleChain multipleOf(Number unit) {
        return named("multiple_of", unit);
    }

    public RuleChain in(Object... values) {
        return named("in", values);
    }

    public RuleChain notIn(Object... values) {
        return named("not_in", values);
    }

    public RuleChain contains(Object... values) {
        return named("contains", values);
    }

    public RuleChain doesntContain(Object... values) {
        return named("doesnt_contain", values);
    }

    public RuleChain same(String field) {
        return named("same", field);
    }

    public RuleChain different(String... fields) {
        return named("different", List.of(fields));
    }

    public RuleChain confirmed() {
        return named("confirmed");
    }

    public RuleChain inArray(String field) {
        return named("in_array", field);
    }

    public RuleChain distinct(String... options) {
        return named("distinct", List.of(options));
    }

    public RuleChain date() {
        return named("date");
    }

    public RuleChain dateFormat(String... formats) {
        return named("date_format", List.of(formats));
    }

    public RuleChain after(String dateOrField) {
        return named("after", dateOrField);
    }

    public RuleChain after(Temporal date) {
        return named("after", date);
    }

    public RuleChain afterOrEqual(String dateOrField) {
        return named("after_or_equal", dateOrField);
    }

    public RuleChain afterOrEqual(Temporal date) {
        return named("after_or_equal", date);
    }

    public RuleChain before(String dateOrField) {
        return named("before", dateOrField);
    }

    public RuleChain before(Temporal date) {
        return named("before", date);
    }

    public RuleChain beforeOrEqual(String dateOrField) {
        return named("before_or_equal", dateOrField);
    }

    public RuleChain beforeOrEqual(Temporal date) {
        return named("before_or_equal", date);
    }

    public RuleChain dateEquals(String dateOrField) {
        return named("date_equals", dateOrField);
    }

    public RuleChain dateEquals(Temporal date) {
        return named("date_equals", date);
    }

    public RuleChain timezone(String... group) {
        return named("timezone", List.of(group));
    }
}
