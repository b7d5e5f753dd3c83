package io.github.laravelspring.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A driver, on which {@link Disk} builds everything else. Many threads call it at once. Paths arrive normalised: from
 * the root, with no {@code ..} and no slash at either end. The root itself is the empty path. A null visibility leaves
 * the choice to the driver.
 */
public interface FilesystemAdapter extends Closeable {
    /** Null when there is nothing at the path. */
    @Nullable
    DiskEntry find(String path) throws IOException;

    /** The content of a file that exists, from a byte offset below its size, or from zero. */
    InputStream read(String path, long offset) throws IOException;

    /**
     * Makes or replaces a file, and the directories above it. The content may be read from that very file, so the old
     * one must stay until the new one is complete. The caller closes the stream.
     */
    void write(String path, InputStream content, @Nullable Visibility visibility) throws IOException;

    /** Does nothing when the file is missing. */
    void delete(String path) throws IOException;

    /** In any order; empty when the directory is missing. */
    List<DiskEntry> list(String directory, boolean recursive) throws IOException;

    void makeDirectory(String path, @Nullable Visibility visibility) throws IOException;

    /** Deletes all within it too, and does nothing when it is missing. */
    void deleteDirectory(String path) throws IOException;

    default void copy(String from, String to, @Nullable Visibility visibility) throws IOException {
        try (InputStream content = read(from, 0)) {
            write(to, content, visibility);
        }
    }

    default void move(String from, String to) throws IOException {
        copy(from, to, visibility(from));
        delete(from);
    }

    /** Null when the driver cannot tell. */
    default @Nullable Visibility visibility(String path) throws IOException {
        return null;
    }

    default void setVisibility(String path, Visibility visibility) throws IOException {
        throw new IOException("its driver knows no visibility");
    }

    /** What the file is called where it is kept. */
    default String location(String path) {
        return path;
    }

    /** Null when the driver has no URLs of its own, as for the two methods below. */
    default @Nullable String url(String path) {
        return null;
    }

    default @Nullable String temporaryUrl(String path, Instant expiry, Map<String, String> options) {
        return null;
    }

    default @Nullable TemporaryUpload temporaryUploadUrl(String path, Instant expiry, Map<String, String> options) {
        return null;
    }

    @Override
    default void close() throws IOException {}
}
