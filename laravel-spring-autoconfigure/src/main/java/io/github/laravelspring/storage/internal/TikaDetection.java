package io.github.laravelspring.storage.internal;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tika.Tika;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MimeTypeException;
import org.apache.tika.mime.MimeTypes;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/**
 * Finds a file's type from its first bytes. Only where those show no more than a container, such as plain text or
 * ZIP, may the file's name say which of the container's formats it is.
 */
final class TikaDetection {

    private static final MimeTypes TYPES = MimeTypes.getDefaultMimeTypes();
    private static final Tika TIKA = new Tika(TYPES);

    private static final Set<String> CONTAINERS =
            Set.of("application/zip", "application/x-tika-ooxml", "application/x-tika-msoffice");
    private static final Set<String> PLAIN_TEXT_FORMATS = Set.of("csv", "tsv", "json", "md", "yaml", "yml", "sql");

    /** Tika lists hundreds of source-code extensions for plain text, which must not make any text pass as them. */
    private static final List<String> TEXT_EXTENSIONS = List.of("txt", "text");

    private TikaDetection() {}

    /** The detected type, the format that the name narrows it to, and their aliases. */
    static List<String> typesOf(MultipartFile file) {
        return FluentList.make(detect(file, file.getOriginalFilename()))
                .flatMap(type -> FluentList.make(TYPES.getMediaTypeRegistry().getAliases(MediaType.parse(type)))
                        .map(MediaType::toString)
                        .push(type));
    }

    static List<String> extensionsOf(MultipartFile file) {
        return FluentList.make(detect(file, file.getOriginalFilename())).flatMap(TikaDetection::extensionsOf);
    }

    static String typeOf(InputStreamSource file, @Nullable String name) {
        List<String> types = detect(file, name);
        return types.get(types.size() - 1);
    }

    static List<String> extensionsOf(String type) {
        if (type.equals(MimeTypes.PLAIN_TEXT)) {
            return TEXT_EXTENSIONS;
        }
        try {
            return TYPES.forName(type).getExtensions().stream()
                    .map(extension -> extension.substring(1))
                    .toList();
        } catch (MimeTypeException unknown) {
            return List.of();
        }
    }

    private static List<String> detect(InputStreamSource file, @Nullable String name) {
        byte[] head;
        try (InputStream content = file.getInputStream()) {
            head = content.readNBytes(TYPES.getMinLength());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        String type = TIKA.detect(head);
        String extension = Str.lower(Objects.toString(StringUtils.getFilenameExtension(name), ""))
                .strip();
        boolean narrowable = type.equals(MimeTypes.PLAIN_TEXT)
                ? PLAIN_TEXT_FORMATS.contains(extension)
                : CONTAINERS.contains(type) && extension.matches("[a-z0-9]{1,8}");
        return narrowable ? List.of(type, TIKA.detect(head, "upload." + extension)) : List.of(type);
    }
}
