package io.github.laravelspring.mail;

import io.github.laravelspring.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaTypeFactory;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.MimeType;
import org.springframework.util.MimeTypeUtils;
import org.springframework.util.function.SingletonSupplier;

/** A file for a message. Immutable; its content is read once, when it is first needed. */
@CheckReturnValue
public final class Attachment implements Attachable {

    private final Supplier<byte[]> content;
    private final String name;
    private final @Nullable String mime;

    private Attachment(Supplier<byte[]> content, String name, @Nullable String mime) {
        this.content = content;
        this.name = HeaderText.of(name);
        this.mime = mime;
    }

    public static Attachment fromPath(String path) {
        return fromPath(Path.of(path));
    }

    public static Attachment fromPath(Path path) {
        return fromResource(new FileSystemResource(path));
    }

    /** A file of the default disk. */
    public static Attachment fromStorage(String path) {
        return fromResource(Storage.resource(path));
    }

    public static Attachment fromStorageDisk(String disk, String path) {
        return fromResource(Storage.disk(disk).resource(path));
    }

    public static Attachment fromResource(Resource resource) {
        return fromData(() -> read(resource), Objects.requireNonNullElse(resource.getFilename(), "attachment"));
    }

    public static Attachment fromData(byte[] data, String name) {
        byte[] copy = data.clone();
        return fromData(() -> copy, name);
    }

    public static Attachment fromData(Supplier<byte[]> data, String name) {
        return new Attachment(SingletonSupplier.of(data), name, null);
    }

    /** The same file under the name that the recipient sees. */
    public Attachment as(String fileName) {
        return new Attachment(content, fileName, mime);
    }

    public Attachment withMime(String type) {
        return new Attachment(
                content, name, MimeType.valueOf(HeaderText.of(type)).toString());
    }

    public String name() {
        return name;
    }

    /** The type that was given, or else the one that the name's extension stands for. */
    public String mime() {
        return mime != null
                ? mime
                : MediaTypeFactory.getMediaType(name)
                        .map(Object::toString)
                        .orElse(MimeTypeUtils.APPLICATION_OCTET_STREAM_VALUE);
    }

    public byte[] bytes() {
        return content.get().clone();
    }

    /** Whether the other has the same name, type and content. */
    public boolean isEquivalent(Attachment other) {
        return name.equals(other.name) && mime().equals(other.mime()) && Arrays.equals(bytes(), other.bytes());
    }

    @Override
    public Attachment toMailAttachment() {
        return this;
    }

    @Override
    public String toString() {
        return name + " (" + mime() + ")";
    }

    /** Reads the content now, so that a missing file stops the message before any transport sees it. */
    Attachment loaded() {
        byte[] bytes = content.get();
        return new Attachment(() -> bytes, name, mime);
    }

    private static byte[] read(Resource resource) {
        try (InputStream input = resource.getInputStream()) {
            return input.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "The attachment, " + resource.getDescription() + ", cannot be read: " + failure, failure);
        }
    }
}
