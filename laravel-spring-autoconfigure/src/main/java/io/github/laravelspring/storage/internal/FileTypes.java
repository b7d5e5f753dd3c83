package io.github.laravelspring.storage.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.Str;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;

/** Detects a file's type from its content, and compares it with allowed ones. */
public final class FileTypes {

    private static final int HASH_NAME_LENGTH = 40;

    private FileTypes() {}

    /** The media type; {@code application/octet-stream} when the content shows none. */
    public static String typeOf(MultipartFile file) {
        return typeOf(file, file.getOriginalFilename());
    }

    static String typeOf(InputStreamSource content, @Nullable String name) {
        requireTika();
        return TikaDetection.typeOf(content, name);
    }

    /** A random name with the extension that the content shows. */
    public static String hashName(InputStreamSource content, @Nullable String name) {
        List<String> extensions = TikaDetection.extensionsOf(typeOf(content, name));
        return Str.random(HASH_NAME_LENGTH) + (extensions.isEmpty() ? "" : "." + extensions.get(0));
    }

    /** The usual extension of the detected type, without a dot; null when the type has none. */
    public static @Nullable String extensionOf(MultipartFile file) {
        List<String> extensions = TikaDetection.extensionsOf(typeOf(file));
        return extensions.isEmpty() ? null : extensions.get(0);
    }

    public static boolean hasExtensionAmong(MultipartFile file, List<String> extensions) {
        requireTika();
        return TikaDetection.extensionsOf(file).stream().anyMatch(extensions::contains);
    }

    /** The allowed types may end in a wildcard, as {@code video/*} does. */
    public static boolean hasTypeAmong(MultipartFile file, List<String> types) {
        requireTika();
        return TikaDetection.typesOf(file).stream().anyMatch(type -> Str.is(types, type));
    }

    private static void requireTika() {
        if (!ClassUtils.isPresent("org.apache.tika.mime.MimeTypes", null)) {
            throw new MisconfigurationException(
                    "Finding a file's type needs a dependency that is not on the class path.",
                    "Add org.apache.tika:tika-core to the build.");
        }
    }
}
