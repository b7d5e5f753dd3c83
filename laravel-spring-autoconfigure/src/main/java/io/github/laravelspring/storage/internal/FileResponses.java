package io.github.laravelspring.storage.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.storage.Disk;
import io.github.laravelspring.storage.UnsafePathException;
import io.github.laravelspring.support.Str;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.UriUtils;

/** Responses that stream a file from a disk. */
public final class FileResponses {
    private FileResponses() {}

    public static ResponseEntity<Resource> download(
            Disk disk, String path, @Nullable String name, Map<String, String> headers) {
        return respond(disk, path, "attachment", name, headers);
    }

    public static ResponseEntity<Resource> inline(Disk disk, String path) {
        return respond(disk, path, "inline", null, Map.of());
    }

    /** The value of a Content-Disposition header, for a name in any script. */
    public static String disposition(String kind, String name) {
        String safeName = name.replaceAll("[\\p{Cc}/\\\\]", "_");
        String plainName = Str.ascii(safeName).replaceAll("[^ -~]|[\"%]", "_");
        String extended = plainName.equals(safeName) ? "" : "; filename*=UTF-8''" + UriUtils.encode(safeName, UTF_8);
        return kind + "; filename=\"" + plainName + "\"" + extended;
    }

    private static ResponseEntity<Resource> respond(
            Disk disk, String path, String kind, @Nullable String name, Map<String, String> added) {
        Resource file = existing(disk, path);
        String ownName = DiskPaths.nameOf(DiskPaths.normalize(path));
        HttpHeaders headers = new HttpHeaders();
        MediaType type = MediaTypeFactory.getMediaType(name)
                .or(() -> MediaTypeFactory.getMediaType(ownName))
                .orElseGet(() -> MediaType.parseMediaType(disk.mimeType(path)));
        headers.setContentType(withCharset(type));
        headers.set(HttpHeaders.CONTENT_DISPOSITION, disposition(kind, requireNonNullElse(name, ownName)));
        headers.set("X-Content-Type-Options", "nosniff");
        if (mayHoldScripts(headers.getContentType())) {
            headers.set("Content-Security-Policy", "sandbox");
        }
        added.forEach(headers::set);
        return ResponseEntity.ok().headers(headers).body(file);
    }

    /** Plain text cannot name its own encoding, and browsers guess a legacy one. A byte-order mark overrules this. */
    private static MediaType withCharset(MediaType type) {
        return type.equals(MediaType.TEXT_PLAIN) ? new MediaType(type, UTF_8) : type;
    }

    private static boolean mayHoldScripts(@Nullable MediaType type) {
        return type == null || type.getSubtype().matches(".*(html|xml|xsl)");
    }

    private static Resource existing(Disk disk, String path) {
        try {
            Resource file = disk.resource(path);
            if (file.exists()) {
                return file;
            }
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        } catch (UnsafePathException unsafe) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, null, unsafe);
        }
    }
}
