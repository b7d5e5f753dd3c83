package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import java.net.InetAddress;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises IP addresses, without the name lookups and the shorthands of {@link InetAddress}. */
final class IpAddresses {

    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern V4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern GROUPS = Pattern.compile("(\\p{XDigit}{1,4}(:\\p{XDigit}{1,4}){0,7})?");
    private static final int LONGEST_V6 = 45;

    private IpAddresses() {}

    static boolean isV4(String text) {
        return V4.matcher(text).matches();
    }

    static boolean isV6(String text) {
        if (text.length() > LONGEST_V6) {
            return false;
        }
        String last = Str.afterLast(text, ":");
        String hexadecimal = isV4(last) ? Str.replaceEnd(last, "0:0", text) : text;
        List<String> halves = List.of(hexadecimal.split("::", -1));
        if (halves.size() > 2 || !halves.stream().allMatch(GROUPS.asMatchPredicate())) {
            return false;
        }
        int groups = halves.stream()
                .mapToInt(half -> half.isEmpty() ? 0 : Str.substrCount(half, ":") + 1)
                .sum();
        return halves.size() == 1 ? groups == 8 : groups < 8;
    }
}
