package io.github.laravelspring.http.internal;

import io.github.laravelspring.http.HttpException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Percent-encoding, as PHP's {@code rawurlencode} and {@code rawurldecode} do it. */
public final class UrlCoding {

    private static final String UNRESERVED = "-._~";
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private UrlCoding() {}

    public static String encode(String text) {
        return encode(text, "");
    }

    /** Encodes all but letters, digits, {@code -._~} and the spared characters. */
    public static String encode(String text, String spared) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
            if (unit > 0
                    && (Character.isLetterOrDigit(unit)
                            || UNRESERVED.indexOf(unit) >= 0
                            || spared.indexOf(unit) >= 0)) {
                encoded.append((char) unit);
            } else {
                encoded.append('%').append(HEX.toHexDigits(unit));
            }
        }
        return encoded.toString();
    }

    /** Leaves a URL as it is, apart from spaces, control characters, backslashes and whatever is not ASCII. */
    public static String escapeUnsafe(String url) {
        return encode(url, "!\"#$%&'()*+,/:;<=>?@[]^`{|}");
    }

    /** Decodes a form field, in which a plus is a space. Malformed text is answered with 400. */
    public static String decodeField(String text) {
        return decodePath(text.replace('+', ' '));
    }

    public static String decodePath(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] source = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream decoded = new ByteArrayOutputStream(source.length);
        int index = 0;
        while (index < source.length) {
            boolean escape = source[index] == '%';
            decoded.write(escape ? escapedByte(source, index) : source[index]);
            index += escape ? 3 : 1;
        }
        return utf8(decoded.toByteArray());
    }

    static String utf8(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException malformed) {
            throw new HttpException(400, "The request holds text that is not UTF-8.");
        }
    }

    private static int escapedByte(byte[] source, int percent) {
        if (percent + 2 >= source.length
                || !HexFormat.isHexDigit(source[percent + 1])
                || !HexFormat.isHexDigit(source[percent + 2])) {
            throw new HttpException(400, "The request has a percent sign that two hexadecimal digits do not follow.");
        }
        return HexFormat.fromHexDigit(source[percent + 1]) * 16 + HexFormat.fromHexDigit(source[percent + 2]);
    }
}
