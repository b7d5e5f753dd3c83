package io.github.laravelspring.support;

import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.json.JsonMapper;

/** Recognises text in well-known formats. */
final class TextFormats {

    private static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern ULID = Pattern.compile("(?i)[0-7][0-9A-HJKMNP-TV-Z]{25}");

    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*+");

    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** Schemes that address a resource. Those that run code, such as {@code javascript}, are not among them. */
    private static final Set<String> KNOWN_SCHEMES = Set.of("""
            http https ftp ftps sftp sftps tftp ws wss ssh git svn cvs rsync file smb nfs afp dav webcal feed gopher
            telnet vnc irc ircs irc6 xmpp sip sips mailto tel sms news nntp imap pop ldap ldaps dns snmp rtsp rtsps
            rtspu rtmp mms udp coap coaps ipp ipps redis rediss mongodb s3 market itms skype spotify steam tg magnet
            bitcoin geo maps chrome chrome-extension android content facetime
            """.split("\\s"));

    private TextFormats() {}

    static boolean isUuid(String value) {
        return UUID.matcher(value).matches();
    }

    static boolean isUlid(String value) {
        return ULID.matcher(value).matches();
    }

    static boolean isUrl(String value, String... protocols) {
        int colon = value.indexOf("://");
        return colon > 0
                && isAllowedScheme(value.substring(0, colon), protocols)
                && UrlSyntax.isWellFormedFrom(value, colon + "://".length())
                && !(value.contains("%") && BROKEN_ESCAPE.matcher(value).find());
    }

    private static boolean isAllowedScheme(String scheme, String... protocols) {
        if (protocols.length == 0) {
            return KNOWN_SCHEMES.contains(scheme) || (Str.isAscii(scheme) && KNOWN_SCHEMES.contains(Str.lower(scheme)));
        }
        return SCHEME.matcher(scheme).matches() && Arrays.stream(protocols).anyMatch(scheme::equalsIgnoreCase);
    }

    static boolean isJson(String value) {
        try (JsonParser parser = JsonMapper.shared().createParser(value)) {
            if (parser.nextToken() == null) {
                return false;
            }
            parser.skipChildren();
            return parser.nextToken() == null;
        } catch (JacksonException malformed) {
            return false;
        }
    }
}
