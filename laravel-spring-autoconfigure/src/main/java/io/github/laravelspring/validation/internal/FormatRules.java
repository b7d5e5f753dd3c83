package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.validation.DnsLookup;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Addresses and identifiers. */
final class FormatRules {

    private static final Pattern HEX_COLOR = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Pattern MAC = Pattern.compile(
            "\\p{XDigit}{2}([:-])\\p{XDigit}{2}(\\1\\p{XDigit}{2}){4}|\\p{XDigit}{4}(\\.\\p{XDigit}{4}){2}");
    private static final Pattern URL_HOST = Pattern.compile(
            "(?:[a-zA-Z][a-zA-Z0-9+.-]*+:)?//(?:[^/?#@\\\\]*+@)?([^/?#:@\\\\]++)(?::\\d*+)?(?:[/?#]|$)");

    private FormatRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.add("email", FormatRules::email);
        rules.add("url", parameters -> {
            String[] protocols = parameters.all().toArray(String[]::new);
            return Check.string(text -> Str.isUrl(text, protocols));
        });
        rules.addPlain("active_url", FormatRules::isActiveUrl);
        rules.addPlain("ip", Check.string(text -> IpAddresses.isV4(text) || IpAddresses.isV6(text)));
        rules.addPlain("ipv4", Check.string(IpAddresses::isV4));
        rules.addPlain("ipv6", Check.string(IpAddresses::isV6));
        rules.addPlain("mac_address", Check.string(MAC.asMatchPredicate()));
        rules.addPlain("hex_color", Check.string(HEX_COLOR.asMatchPredicate()));
        rules.addPlain("ulid", Check.string(Str::isUlid));
        rules.add("uuid", parameters -> {
            Set<String> versions = parameters.options("1", "2", "3", "4", "5", "6", "7", "8");
            return Check.string(
                    text -> Str.isUuid(text) && (versions.isEmpty() || versions.contains(text.substring(14, 15))));
        });
    }

    private static Check email(Parameters parameters) {
        Set<String> modes = parameters.options("rfc", "strict", "dns", "spoof", "filter", "filter_unicode");
        return field -> {
            EmailAddress address = field.value() instanceof String text ? EmailAddress.parse(text) : null;
            return address != null && (modes.isEmpty() || meets(modes, address, field));
        };
    }

    private static boolean meets(Set<String> modes, EmailAddress address, Field field) {
        return (!modes.contains("strict") || address.isStrict())
                && (!modes.contains("filter") || address.passesFilter(false))
                && (!modes.contains("filter_unicode") || address.passesFilter(true))
                && (!modes.contains("spoof") || address.isInOneScript())
                && (!modes.contains("dns") || ask(field, "mail", address.domain(), DnsLookup::acceptsMail));
    }

    private static boolean isActiveUrl(Field field) {
        Matcher url = URL_HOST.matcher(field.value() instanceof String text ? text : "");
        return url.lookingAt() && ask(field, "address", url.group(1), DnsLookup::hasAddress);
    }

    /** Asks once for each name in a run, and only about well-formed names with a dot. */
    private static boolean ask(Field field, String question, String host, BiPredicate<DnsLookup, String> lookup) {
        String name = EmailAddress.toAsciiDomain(Str.chopEnd(host, "."));
        if (name == null || !name.contains(".") || IpAddresses.isV4(name)) {
            return false;
        }
        return field.run()
                .remember(
                        List.of(question, name),
                        () -> lookup.test(field.run().application().make(DnsLookup.class), name));
    }
}
