package io.github.laravelspring.validation;

import java.util.List;
import org.springframework.lang.CheckReturnValue;

/** The part of a {@link RuleChain} that checks a value's type, the form of a text or the kind of a file. */
@CheckReturnValue
abstract class FormatChain extends PresenceChain {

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
}
