package io.github.laravelspring.encryption.console;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets {@code APP_KEY} in a {@code .env} file, keeping its other bytes, its permissions and any link to it. */
final class KeyFile {

    /** Matches every assignment whole, so that a line inside a quoted value is not mistaken for one. */
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(?<![^\r\n])[ \t]*(?:export[ \t]+)?([\"']?)(?<name>[\\w.]+)\\1[ \t]*=[ \t]*"
                    + "(?<value>\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^'\r\n]*+'|[^\\s#]*+)",
            Pattern.DOTALL);

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final Path path;
    private final byte[] byteOrderMark;
    private final Charset charset;
    private final String text;

    KeyFile(Path file) throws IOException {
        this.path = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        byte[] content = Files.exists(path) ? Files.readAllBytes(path) : new byte[0];
        Charset declared = TextFiles.charsetOf(content);
        byte[] mark = "\uFEFF".getBytes(declared);
        this.byteOrderMark = Arrays.equals(mark, Arrays.copyOf(content, mark.length)) ? mark : new byte[0];
        // Latin-1 maps each byte to itself, which preserves UTF-8 and any legacy encoding alike.
        this.charset = declared.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : declared;
        this.text = new String(content, byteOrderMark.length, content.length - byteOrderMark.length, charset);
        if (text.indexOf('\0') >= 0 || !Arrays.equals(encode(text), content)) {
            throw new IOException("its encoding is not recognised; save it as UTF-8");
        }
    }

    boolean hasKey() {
        return keyAssignment().filter(found -> !isEmpty(found.value())).isPresent();
    }

    /** A key that is replaced stays in the file as a comment, since data may still depend on it. */
    void setKey(String key) throws IOException {
        Matcher firstLineEnd = LINE_END.matcher(text);
        String lineEnd = firstLineEnd.find() ? firstLineEnd.group() : "\n";
        Assignment old = keyAssignment().orElse(null);
        if (old == null) {
            boolean ended = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
            write(text + (ended ? "" : lineEnd) + "APP_KEY=" + key + lineEnd);
            return;
        }
        String note = isEmpty(old.value())
                ? ""
                : "# Replaced key: " + LINE_END.matcher(old.value()).replaceAll("") + lineEnd;
        String rest = text.substring(old.valueStart() + old.value().length());
        write(text.substring(0, old.start())
                + note
                + text.substring(old.start(), old.valueStart())
                + key
                + (rest.startsWith("#") ? " " : "")
                + rest);
    }

    /** The last one, which is the one that counts. */
    private Optional<Assignment> keyAssignment() {
        Assignment last = null;
        Matcher assignment = ASSIGNMENT.matcher(text);
        while (assignment.find()) {
            if (assignment.group("name").equals("APP_KEY")) {
                last = new Assignment(assignment.start(), assignment.start("value"), assignment.group("value"));
            }
        }
        return Optional.ofNullable(last);
    }

    /** Replaces the file in one step. A new file is readable by its owner alone. */
    private void write(String content) throws IOException {
        Path draft = Files.createTempFile(Objects.requireNonNull(path.getParent()), ".env", ".tmp");
        try {
            if (Files.exists(path)) {
                Files.copy(path, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.write(draft, encode(content));
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private byte[] encode(String content) {
        byte[] body = content.getBytes(charset);
        return ByteBuffer.allocate(byteOrderMark.length + body.length)
                .put(byteOrderMark)
                .put(body)
                .array();
    }

    private static boolean isEmpty(String value) {
        return Str.trim(value, "\"'").isEmpty();
    }

    private record Assignment(int start, int valueStart, String value) {}
}
