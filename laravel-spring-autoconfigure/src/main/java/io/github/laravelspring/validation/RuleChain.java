package io.github.laravelspring.validation;

import io.github.laravelspring.validation.internal.NamedRule;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * The built-in rules as methods, each named after its string and taking its parameters. Immutable, so a chain can be
 * a constant and can be extended in several ways.
 */
@CheckReturnValue
public final class RuleChain implements CompositeRule {

    static final RuleChain EMPTY = new RuleChain(List.of());

    private final List<Object> rules;

    private RuleChain(List<Object> rules) {
        this.rules = rules;
    }

    /** Adds rules of any other form, such as {@link Rule#unique(String)} or {@link Password}. */
    public RuleChain rules(Object... others) {
        return new RuleChain(
                Stream.concat(rules.stream(), Arrays.stream(others)).toList());
    }

    public RuleChain rule(ValidationRule rule) {
        return rules(rule);
    }

    /** The {@code regex} rule with a Java pattern, which must be found somewhere in the text. */
    public RuleChain regex(Pattern pattern) {
        return rules(pattern);
    }

    @Override
    public List<?> toRules() {
        return rules;
    }

    // Flow and presence

    public RuleChain bail() {
        return named("bail");
    }

    public RuleChain nullable() {
        return named("nullable");
    }

    public RuleChain sometimes() {
        return named("sometimes");
    }

    public RuleChain filled() {
        return named("filled");
    }

    public RuleChain required() {
        return named("required");
    }

    public RuleChain requiredIf(String field, @Nullable Object... values) {
        return named("required_if", field, values);
    }

    public RuleChain requiredUnless(String field, @Nullable Object... values) {
        return named("required_unless", field, values);
    }

    public RuleChain requiredIfAccepted(String field) {
        return named("required_if_accepted", field);
    }

    public RuleChain requiredIfDeclined(String field) {
        return named("required_if_declined", field);
    }

    public RuleChain requiredWith(String... fields) {
        return named("required_with", List.of(fields));
    }

    public RuleChain requiredWithAll(String... fields) {
        return named("required_with_all", List.of(fields));
    }

    public RuleChain requiredWithout(String... fields) {
        return named("required_without", List.of(fields));
    }

    public RuleChain requiredWithoutAll(String... fields) {
        return named("required_without_all", List.of(fields));
    }

    public RuleChain present() {
        return named("present");
    }

    public RuleChain presentIf(String field, @Nullable Object... values) {
        return named("present_if", field, values);
    }

    public RuleChain presentUnless(String field, @Nullable Object... values) {
        return named("present_unless", field, values);
    }

    public RuleChain presentWith(String... fields) {
        return named("present_with", List.of(fields));
    }

    public RuleChain presentWithAll(String... fields) {
        return named("present_with_all", List.of(fields));
    }

    public RuleChain missing() {
        return named("missing");
    }

    public RuleChain missingIf(String field, @Nullable Object... values) {
        return named("missing_if", field, values);
    }

    public RuleChain missingUnless(String field, @Nullable Object... values) {
        return named("missing_unless", field, values);
    }

    public RuleChain missingWith(String... fields) {
        return named("missing_with", List.of(fields));
    }

    public RuleChain missingWithAll(String... fields) {
        return named("missing_with_all", List.of(fields));
    }

    public RuleChain prohibited() {
        return named("prohibited");
    }

    public RuleChain prohibitedIf(String field, @Nullable Object... values) {
        return named("prohibited_if", field, values);
    }

    public RuleChain prohibitedUnless(String field, @Nullable Object... values) {
        return named("prohibited_unless", field, values);
    }

    public RuleChain prohibitedIfAccepted(String field) {
        return named("prohibited_if_accepted", field);
    }

    public RuleChain prohibitedIfDeclined(String field) {
        return named("prohibited_if_declined", field);
    }

    public RuleChain prohibits(String... fields) {
        return named("prohibits", List.of(fields));
    }

    public RuleChain exclude() {
        return named("exclude");
    }

    public RuleChain excludeIf(String field, @Nullable Object... values) {
        return named("exclude_if", field, values);
    }

    public RuleChain excludeUnless(String field, @Nullable Object... values) {
        return named("exclude_unless", field, values);
    }

    public RuleChain excludeWith(String field) {
        return named("exclude_with", field);
    }

    public RuleChain excludeWithout(String... fields) {
        return named("exclude_without", List.of(fields));
    }

    public RuleChain accepted() {
        return named("accepted");
    }

    public RuleChain acceptedIf(String field, @Nullable Object... values) {
        return named("accepted_if", field, values);
    }

    public RuleChain declined() {
        return named("declined");
    }

    public RuleChain declinedIf(String field, @Nullable Object... values) {
        return named("declined_if", field, values);
    }

    // Types

    public RuleChain string() {
        return named("string");
    }

    public RuleChain bool() {
        return named("boolean");
    }

    public RuleChain integer() {
        return named("integer");
    }

    public RuleChain numeric() {
        return named("numeric");
    }

    public RuleChain json() {
        return named("json");
    }

    public RuleChain list() {
        return named("list");
    }

    public RuleChain array(String... allowedKeys) {
        return named("array", List.of(allowedKeys));
    }

    public RuleChain requiredArrayKeys(String... keys) {
        return named("required_array_keys", List.of(keys));
    }

    public RuleChain inArrayKeys(String... keys) {
        return named("in_array_keys", List.of(keys));
    }

    // Text and formats

    public RuleChain alpha(String... options) {
        return named("alpha", List.of(options));
    }

    public RuleChain alphaNum(String... options) {
        return named("alpha_num", List.of(options));
    }

    public RuleChain alphaDash(String... options) {
        return named("alpha_dash", List.of(options));
    }

    public RuleChain ascii() {
        return named("ascii");
    }

    public RuleChain lowercase() {
        return named("lowercase");
    }

    public RuleChain uppercase() {
        return named("uppercase");
    }

    public RuleChain startsWith(String... prefixes) {
        return named("starts_with", List.of(prefixes));
    }

    public RuleChain endsWith(String... suffixes) {
        return named("ends_with", List.of(suffixes));
    }

    public RuleChain doesntStartWith(String... prefixes) {
        return named("doesnt_start_with", List.of(prefixes));
    }

    public RuleChain doesntEndWith(String... suffixes) {
        return named("doesnt_end_with", List.of(suffixes));
    }

    public RuleChain regex(String delimitedPattern) {
        return named("regex", delimitedPattern);
    }

    public RuleChain notRegex(String delimitedPattern) {
        return named("not_regex", delimitedPattern);
    }

    public RuleChain email(String... modes) {
        return named("email", List.of(modes));
    }

    public RuleChain url(String... protocols) {
        return named("url", List.of(protocols));
    }

    public RuleChain activeUrl() {
        return named("active_url");
    }

    public RuleChain ip() {
        return named("ip");
    }

    public RuleChain ipv4() {
        return named("ipv4");
    }

    public RuleChain ipv6() {
        return named("ipv6");
    }

    public RuleChain macAddress() {
        return named("mac_address");
    }

    public RuleChain hexColor() {
        return named("hex_color");
    }

    public RuleChain uuid() {
        return named("uuid");
    }

    public RuleChain ulid() {
        return named("ulid");
    }

    public RuleChain currentPassword(String... guard) {
        return named("current_password", List.of(guard));
    }

    // Sizes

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

    // Comparisons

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

    // Dates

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

    // Files

    public RuleChain file() {
        return named("file");
    }

    public RuleChain image(String... options) {
        return named("image", List.of(options));
    }

    public RuleChain mimes(String... extensions) {
        return named("mimes", List.of(extensions));
    }

    public RuleChain mimetypes(String... types) {
        return named("mimetypes", List.of(types));
    }

    public RuleChain extensions(String... extensions) {
        return named("extensions", List.of(extensions));
    }

    private RuleChain named(String name, @Nullable Object... parameters) {
        return rules(NamedRule.of(name, parameters));
    }
}
