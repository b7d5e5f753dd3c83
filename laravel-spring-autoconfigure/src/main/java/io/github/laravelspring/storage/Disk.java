package io.github.laravelspring.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.storage.internal.DiskPaths;
import io.github.laravelspring.storage.internal.FileResponses;
import io.github.laravelspring.storage.internal.FileTypes;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.multipart.MultipartFile;

/**
 * Files below one root. Paths are relative to it, and one that would leave it throws {@link UnsafePathException}. A
 * change that fails throws {@link UnableToWriteFile}; on a disk with {@code throw: false}, the methods that give a
 * boolean log it and give false instead. Thread-safe.
 */
@Swappable
public interface Disk extends DiskAssertions {
    default boolean missing(String path) {
        return !exists(path);
    }

    boolean fileExists(String path);

    boolean directoryExists(String path);

    /** The text, read as UTF-8 or as its byte-order mark says; null when the file is missing. */
    @Nullable
    String get(String path);

    /** Null when the file is missing. */
    byte @Nullable [] bytes(String path);

    /** A stream that the caller must close. */
    InputStream readStream(String path);

    /** The file as Spring sees files. Nothing is read until it is asked for. */
    Resource resource(String path);

    default boolean put(String path, String text) {
        return put(path, text.getBytes(UTF_8));
    }

    default boolean put(String path, String text, Visibility visibility) {
        return put(path, text.getBytes(UTF_8), visibility);
    }

    default boolean put(String path, byte[] content) {
        return put(path, new ByteArrayInputStream(content));
    }

    default boolean put(String path, byte[] content, Visibility visibility) {
        return put(path, new ByteArrayInputStream(content), visibility);
    }

    /** Reads the stream to its end in bounded memory, and leaves it open. */
    default boolean put(String path, InputStream content) {
        return put(path, content, null);
    }

    /** Null stands for the disk's own visibility, here and below. */
    boolean put(String path, InputStream content, @Nullable Visibility visibility);

    /** Streams a file to a random name with the extension that its content shows, and gives the path. */
    default String putFile(String directory, MultipartFile file) {
        return putFile(directory, file, null);
    }

    default String putFile(String directory, MultipartFile file, @Nullable Visibility visibility) {
        return putFileAs(directory, file, randomName(file, file.getOriginalFilename()), visibility);
    }

    default String putFile(String directory, Path file) {
        return putFile(directory, file, null);
    }

    default String putFile(String directory, Path file, @Nullable Visibility visibility) {
        Resource source = new FileSystemResource(file);
        return putFileAs(directory, source, randomName(source, source.getFilename()), visibility);
    }

    default String putFileAs(String directory, Path file, String name) {
        return putFileAs(directory, file, name, null);
    }

    default String putFileAs(String directory, Path file, String name, @Nullable Visibility visibility) {
        return putFileAs(directory, new FileSystemResource(file), name, visibility);
    }

    /** Streams an upload or any {@code Resource} to a name, which cannot leave the directory, and gives the path. */
    default String putFileAs(String directory, InputStreamSource file, String name) {
        return putFileAs(directory, file, name, null);
    }

    String putFileAs(String directory, InputStreamSource file, String name, @Nullable Visibility visibility);

    /** Writes the file anew with a line before its content. Threads of one process take turns; processes do not. */
    boolean prepend(String path, String line);

    /** As {@link #prepend}, at the file's end. */
    boolean append(String path, String line);

    /** Copies a file with its visibility, replacing any that is there. */
    boolean copy(String from, String to);

    boolean move(String from, String to);

    /** A missing file counts as deleted. */
    default boolean delete(String... paths) {
        return delete(List.of(paths));
    }

    boolean delete(Collection<String> paths);

    /** In bytes. */
    long size(String path);

    Instant lastModified(String path);

    /** The type that the content shows; for plain text and unknown content, the one that the name stands for. */
    String mimeType(String path);

    /** The absolute path of a local file, the key of one on S3, the path of one on its server. */
    String path(String path);

    Visibility getVisibility(String path);

    boolean setVisibility(String path, Visibility visibility);

    /** The files directly in a directory, sorted, by their paths from the root. */
    List<String> files(String directory);

    List<String> directories(String directory);

    List<String> allDirectories(String directory);

    boolean makeDirectory(String path);

    /** Deletes all within it too. The root is refused, since an empty path is usually a mistake. */
    boolean deleteDirectory(String path);

    /** The file's address, percent-encoded. */
    String url(String path);

    default String temporaryUrl(String path, Instant expiry) {
        return temporaryUrl(path, expiry, Map.of());
    }

    /** On S3 the options are the {@code Response…} parameters of GetObject, such as {@code ResponseContentType}. */
    String temporaryUrl(String path, Instant expiry, Map<String, String> options);

    /** Replaces the way that this disk makes expiring URLs. */
    void buildTemporaryUrlsUsing(TemporaryUrlBuilder builder);

    default TemporaryUpload temporaryUploadUrl(String path, Instant expiry) {
        return temporaryUploadUrl(path, expiry, Map.of());
    }

    /** On S3 the options are {@code ContentType}, {@code ContentLength}, {@code CacheControl} and {@code ACL}. */
    TemporaryUpload temporaryUploadUrl(String path, Instant expiry, Map<String, String> options);

    /** Has the browser save the file, which is streamed. One that is missing or unsafe is answered with 404. */
    default ResponseEntity<Resource> download(String path) {
        return FileResponses.download(this, path, null, Map.of());
    }

    default ResponseEntity<Resource> download(String path, String name) {
        return download(path, name, Map.of());
    }

    default ResponseEntity<Resource> download(String path, String name, Map<String, String> headers) {
        return FileResponses.download(this, path, name, headers);
    }

    /** As {@link #download}, but shown in the browser. HTML, SVG and XML are sandboxed, so that no script runs. */
    default ResponseEntity<Resource> response(String path) {
        return FileResponses.inline(this, path);
    }

    /** Closes the disk's connections. Its next use opens them again. */
    void disconnect();

    private static String randomName(InputStreamSource file, @Nullable String name) {
        try {
            return FileTypes.hashName(file, name);
        } catch (UncheckedIOException unreadable) {
            throw new UnableToWriteFile(
                    "Cannot read the file to be stored: "
                            + DiskPaths.printable(String.valueOf(unreadable.getMessage())),
                    unreadable);
        }
    }
}
