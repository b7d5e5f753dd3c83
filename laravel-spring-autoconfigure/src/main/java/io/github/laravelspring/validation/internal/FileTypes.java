package io.github.laravelspring.validation.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.Str;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;

/** Detects an upload's type from its content, and compares it with allowed ones. */
public final class FileTypes {

    private FileTypes() {}

    /** The media type; {@code application/octet-stream} when the content shows none. */
    public static String typeOf(MultipartFile file) {
        requireTika();
        return TikaDetection.typeOf(file);
    }

    /** The usual extension of the detected type, without a dot; null when the type has none. */
    public static @Nullable String extensionOf(MultipartFile file) {
        List<String> extensions = TikaDetection.extensionsOf(typeOf(file));
        return extensions.isEmpty() ? null : extensions.get(0);
    }

    static boolean hasExtensionAmong(MultipartFile file, List<String> extensions) {
        requireTika();
        return TikaDetection.extensionsOf(file).stream().anyMatch(extensions::contains);
    }

    /** The allowed types may end in a wildcard, as {@code video/*} does. */
    static boolean hasTypeAmong(MultipartFile file, List<String> types) {
        requireTika();
        return TikaDetection.typesOf(file).stream().anyMatch(type -> Str.is(types, type));
    }

    private static void requireTika() {
        if (!ClassUtils.isPresent("org.apache.tika.mime.MimeTypes", null)) {
            throw new MisconfigurationException(
                    "Rules about a file's type need a dependency that is not on the class path.",
                    "Add org.apache.tika:tika-core to the build.");
        }
    }
}
