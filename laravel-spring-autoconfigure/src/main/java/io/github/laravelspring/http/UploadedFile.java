package io.github.laravelspring.http;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.storage.Storage;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.storage.internal.FileTypes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** A file that came with the request. It is deleted when the request ends. */
public final class UploadedFile implements MultipartFile {

    private final MultipartFile part;
    private final Consumer<Path> cleanUp;
    private @Nullable Path path;
    private @Nullable String hashName;

    UploadedFile(MultipartFile part, Consumer<Path> cleanUp) {
        this.part = part;
        this.cleanUp = cleanUp;
    }

    /** Wraps an upload of the current request. */
    public static UploadedFile of(MultipartFile part) {
        return new UploadedFile(part, path -> ServletBackedRequest.require().deleteAtEnd(path));
    }

    /** Makes uploads for tests. */
    public static FakeUploads fake() {
        return new FakeUploads();
    }

    /** Whether the content arrived and can be read. */
    public boolean isValid() {
        try (InputStream content = getInputStream()) {
            return content.read() >= 0 || getSize() == 0;
        } catch (IOException | IllegalStateException gone) {
            return false;
        }
    }

    /** A temporary copy of the content. */
    public synchronized Path path() {
        try {
            if (path == null) {
                Path copy = Files.createTempFile("upload", ".tmp");
                cleanUp.accept(copy);
                try (InputStream content = getInputStream();
                        OutputStream output = Files.newOutputStream(copy)) {
                    content.transferTo(output);
                }
                path = copy;
            }
            return path;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The type that the content shows, whatever the client claimed. */
    public String getMimeType() {
        return FileTypes.typeOf(part);
    }

    /** The usual extension of the type that the content shows; empty when there is none. */
    public String extension() {
        return requireNonNullElse(FileTypes.extensionOf(part), "");
    }

    /** A random name with {@link #extension}, which is safe to store the file under. It stays the same. */
    public synchronized String hashName() {
        if (hashName == null) {
            hashName = FileTypes.hashName(part, getOriginalFilename());
        }
        return hashName;
    }

    /** Streams the file to a directory of the default disk under its {@link #hashName}, and gives its path there. */
    public String store(String directory) {
        return storeAs(directory, hashName());
    }

    public String store(String directory, String disk) {
        return storeAs(directory, hashName(), disk);
    }

    public String storeAs(String directory, String name) {
        return Storage.putFileAs(directory, this, name);
    }

    public String storeAs(String directory, String name, String disk) {
        return Storage.disk(disk).putFileAs(directory, this, name);
    }

    public String storePublicly(String directory) {
        return storePubliclyAs(directory, hashName());
    }

    public String storePublicly(String directory, String disk) {
        return storePubliclyAs(directory, hashName(), disk);
    }

    public String storePubliclyAs(String directory, String name) {
        return Storage.putFileAs(directory, this, name, Visibility.PUBLIC);
    }

    public String storePubliclyAs(String directory, String name, String disk) {
        return Storage.disk(disk).putFileAs(directory, this, name, Visibility.PUBLIC);
    }

    /** The name on the client, without folders. The client chose it, so do not store the file under it. */
    public String getClientOriginalName() {
        return requireNonNullElse(getOriginalFilename(), "").replaceFirst("(?s).*[/\\\\]", "");
    }

    public String getClientOriginalExtension() {
        return requireNonNullElse(StringUtils.getFilenameExtension(getClientOriginalName()), "");
    }

    @Override
    public String getName() {
        return part.getName();
    }

    @Override
    public @Nullable String getOriginalFilename() {
        return part.getOriginalFilename();
    }

    @Override
    public @Nullable String getContentType() {
        return part.getContentType();
    }

    @Override
    public boolean isEmpty() {
        return part.isEmpty();
    }

    @Override
    public long getSize() {
        return part.getSize();
    }

    @Override
    public byte[] getBytes() throws IOException {
        return part.getBytes();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return part.getInputStream();
    }

    @Override
    public void transferTo(File destination) throws IOException {
        part.transferTo(destination);
    }
}
