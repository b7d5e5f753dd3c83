package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import java.lang.Character.UnicodeScript;
import java.net.IDN;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An address that RFC 5322 and RFC 6531 allow.
 *
 * @param commented whether it had comments in parentheses, which are not part of the other components
 */
record EmailAddress(String local, String domain, boolean commented) {

    /** The longest line of a mail's header. */
    private static final int MAX_LENGTH = 998;

    private static final int MAX_DOMAIN_LENGTH = 253;
    private static final int MAX_LABEL_LENGTH = 63;
    private static final String COMMENT = "(\\([^()\\\\@\"\\p{Cc}]*+\\))?";
    private static final Pattern COMMENTED = Pattern.compile(COMMENT + "([^()]++)" + COMMENT);
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\\\p{Cc}]++|\\\\[ -~])*+\"");
    private static final Pattern IDN_LABEL = Pattern.compile("[\\pL\\pM\\pN-]++");

    /** Scripts that are written together, and so do not count as mixed. */
    private static final Set<UnicodeScript> EAST_ASIAN = EnumSet.of(
            UnicodeScript.LATIN,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.BOPOMOFO);

    static @Nullable EmailAddress parse(String text) {
        int at = text.lastIndexOf('@');
        if (at < 0 || text.length() > MAX_LENGTH) {
            return null;
        }
        String local = withoutComments(text.substring(0, at));
        String domain = withoutComments(text.substring(at + 1));
        boolean valid =
                (isDotAtom(local) || QUOTED.matcher(local).matches()) && (isHostName(domain) || isLiteral(domain));
        return valid ? new EmailAddress(local, domain, local.length() + 1 + domain.length() < text.length()) : null;
    }

    /** The name as DNS knows it, or null when it is no host name. */
    static @Nullable String toAsciiDomain(String host) {
        try {
            return isHostName(host) ? Str.lower(IDN.toASCII(host)) : null;
        } catch (IllegalArgumentException tooLong) {
            return null;
        }
    }

    /** Whether the address avoids all that is legal but unusual. */
    boolean isStrict() {
        return isDeliverable() && !local.startsWith("\"") && !domain.startsWith("[");
    }

    /** Whether PHP's {@code FILTER_VALIDATE_EMAIL} would accept the address. */
    boolean passesFilter(boolean unicodeLocalPart) {
        boolean localPasses = (unicodeLocalPart || Str.isAscii(local)) && !local.contains(" ");
        boolean domainPasses = Str.isAscii(domain)
                && (domain.startsWith("[")
                        || Character.isLetter(Str.afterLast(domain, ".").charAt(0)));
        return isDeliverable() && localPasses && domainPasses;
    }

    /** False for look-alikes that mix alphabets, such as a Cyrillic letter among Latin ones. */
    boolean isInOneScript() {
        Set<UnicodeScript> scripts = (local + domain)
                .codePoints()
                .mapToObj(UnicodeScript::of)
                .filter(script -> script != UnicodeScript.COMMON && script != UnicodeScript.INHERITED)
                .collect(Collectors.toSet());
        return scripts.size() <= 1 || EAST_ASIAN.containsAll(scripts);
    }

    private boolean isDeliverable() {
        return !commented
                && local.length() <= 64
                && local.length() + 1 + domain.length() <= 254
                && (domain.contains(".") || domain.startsWith("["));
    }

    private static String withoutComments(String part) {
        if (part.indexOf('(') < 0) {
            return part;
        }
        Matcher match = COMMENTED.matcher(part);
        return match.matches() ? match.group(2) : part;
    }

    private static boolean isDotAtom(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (!isAsciiLetterOrDigit(character) && !isAtomSymbol(character)) {
                return false;
            }
        }
        return !text.isEmpty() && !text.startsWith(".") && !text.endsWith(".") && !text.contains("..");
    }

    private static boolean isAtomSymbol(char character) {
        if (character < 128) {
            return ".!#$%&'*+-/=?^_`{|}~".indexOf(character) >= 0;
        }
        return !Character.isSpaceChar(character)
                && !Character.isISOControl(character)
                && Character.getType(character) != Character.FORMAT;
    }

    private static boolean isHostName(String text) {
        int start = 0;
        while (start <= text.length() && text.length() <= MAX_DOMAIN_LENGTH) {
            int dot = text.indexOf('.', start);
            int end = dot < 0 ? text.length() : dot;
            if (!isLabel(text, start, end)) {
                return false;
            }
            start = end + 1;
        }
        return start > 0;
    }

    private static boolean isLabel(String text, int start, int end) {
        if (start == end
                || end - start > MAX_LABEL_LENGTH
                || text.charAt(start) == '-'
                || text.charAt(end - 1) == '-') {
            return false;
        }
        for (int index = start; index < end; index++) {
            if (!isAsciiLetterOrDigit(text.charAt(index)) && text.charAt(index) != '-') {
                return IDN_LABEL.matcher(text).region(start, end).matches();
            }
        }
        return true;
    }

    private static boolean isLiteral(String text) {
        String address = Str.unwrap(text, "[", "]");
        return address.length() == text.length() - 2
                && (IpAddresses.isV4(address)
                        || (address.startsWith("IPv6:") && IpAddresses.isV6(address.substring(5))));
    }

    private static boolean isAsciiLetterOrDigit(char character) {
        return character < 128 && Character.isLetterOrDigit(character);
    }
}
