package io.github.laravelspring.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The part of a {@link RuleChain} that says whether a field must, may or must not be there. */
@CheckReturnValue
abstract class PresenceChain {

    /** Adds a built-in rule by the name that it has in a string. */
    abstract RuleChain named(String name, @Nullable Object... parameters);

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
}
