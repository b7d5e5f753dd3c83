package io.github.laravelspring.http;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.validation.internal.FileTypes;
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

    UploadedFile(MultipartFile part, Consumer<Path> cleanUp) {
        this.part = part;
        this.cleanUp = cleanUp;
    }

    /** Wraps an upload of the current request. */
    public static UploadedFile of(MultipartFile part) {
        return new UploadedFile(part, path -> ServletBackedRequest.require().deleteAtEnd(path));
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

    /** A random name with {@link #extension}, which is safe to store the file under. */
    public String hashName() {
        return extension().isEmpty() ? Str.random(40) : Str.random(40) + "." + extension();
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
