package io.github.laravelspring.support.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Decodes text files as editors save them: UTF-8, or what a byte-order mark says, with any line ending. */
public final class TextFiles {

    /** UTF-32LE precedes UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> MARKED_CHARSETS = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFiles() {}

    /**
     * The text without its byte-order mark and with every line ending as {@code \n}.
     *
     * @throws IllegalArgumentException naming the file and line, when the bytes are in no recognisable encoding
     */
    public static String decode(byte[] content, String fileName) {
        String text = decodeVerbatim(content, fileName);
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    fileName + " holds NUL bytes, as UTF-16 without a byte-order mark does. Save it as UTF-8.");
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The text without its byte-order mark, and otherwise as it is. */
    public static String decodeVerbatim(byte[] content, String fileName) {
        String text = decodeStrictly(content, charsetOf(content), fileName);
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** The encoding that the byte-order mark declares, or UTF-8. */
    public static Charset charsetOf(byte[] content) {
        for (Charset charset : MARKED_CHARSETS) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (content.length >= mark.length && Arrays.equals(content, 0, mark.length, mark, 0, mark.length)) {
                return charset;
            }
        }
        return StandardCharsets.UTF_8;
    }

    private static String decodeStrictly(byte[] content, Charset charset, String fileName) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate(content.length);
        boolean failed = decoder.decode(ByteBuffer.wrap(content), text, true).isError();
        text.flip();
        if (failed) {
            long line = text.chars().filter(character -> character == '\n').count() + 1;
            throw new IllegalArgumentException(
                    fileName + " is not valid " + charset + " on line " + line + ". Save it as UTF-8.");
        }
        return text.toString();
    }
}
