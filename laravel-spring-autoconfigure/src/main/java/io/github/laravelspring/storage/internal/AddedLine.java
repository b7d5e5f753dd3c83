package io.github.laravelspring.storage.internal;

import io.github.laravelspring.support.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Streams a file with one more line, which is written in the file's own encoding. */
final class AddedLine {
    private static final int LONGEST_MARK = 4;

    private AddedLine() {}

    static InputStream before(InputStream file, String line) throws IOException {
        byte[] head = file.readNBytes(LONGEST_MARK);
        Charset charset = TextFiles.charsetOf(head);
        byte[] mark = "\uFEFF".getBytes(charset);
        int marked = Arrays.equals(mark, Arrays.copyOf(head, mark.length)) ? mark.length : 0;
        return joined(
                new ByteArrayInputStream(head, 0, marked),
                new ByteArrayInputStream((line + "\n").getBytes(charset)),
                new ByteArrayInputStream(head, marked, head.length - marked),
                file);
    }

    static InputStream after(InputStream file, String line) throws IOException {
        byte[] head = file.readNBytes(LONGEST_MARK);
        byte[] tail = ("\n" + line).getBytes(TextFiles.charsetOf(head));
        return joined(new ByteArrayInputStream(head), file, new ByteArrayInputStream(tail));
    }

    private static InputStream joined(InputStream... parts) {
        return new SequenceInputStream(Collections.enumeration(List.of(parts)));
    }
}
