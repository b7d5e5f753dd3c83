package io.github.laravelspring.storage.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.storage.Disk;
import io.github.laravelspring.storage.StorageManager;
import io.github.laravelspring.storage.UnsafePathException;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.storage.internal.DiskPaths;
import io.github.laravelspring.storage.internal.DiskProfile;
import io.github.laravelspring.storage.internal.SignedPaths;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/**
 * Answers for the files of disks with {@code serve: true}, as a web server in front of the application would. Any
 * other request, and one for a file that is missing or not allowed, goes on to the application's routes.
 */
final class ServedDisks extends AbstractHandlerMapping {
    private final Application application;
    private final List<DiskProfile> served;
    private final List<String> mounts;

    ServedDisks(Application application, List<DiskProfile> served) {
        this.application = application;
        this.served = served;
        this.mounts = served.stream().map(ServedDisks::mountOf).toList();
        setOrder(HIGHEST_PRECEDENCE + 100);
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) {
        if (!(request.getMethod().equals("GET") || request.getMethod().equals("HEAD"))) {
            return null;
        }
        for (int index = 0; index < served.size(); index++) {
            String mount = mounts.get(index);
            HttpRequestHandler handler = request.getRequestURI().startsWith(mount)
                    ? handlerFor(served.get(index), request.getRequestURI().substring(mount.length()), request)
                    : null;
            if (handler != null) {
                return handler;
            }
        }
        return null;
    }

    private @Nullable HttpRequestHandler handlerFor(DiskProfile profile, String encoded, HttpServletRequest request) {
        Disk disk = application.make(StorageManager.class).disk(profile.name());
        try {
            String path = DiskPaths.normalize(UriUtils.decode(encoded, UTF_8));
            boolean signed = new SignedPaths(application, profile.name())
                    .verifies(path, request.getParameter("expires"), request.getParameter("signature"));
            if (signed ? !disk.fileExists(path) : !isForAnyone(profile, disk, path)) {
                return null;
            }
            return (asked, response) -> send(disk.response(path), signed, asked, response);
        } catch (UnsafePathException | IllegalArgumentException malformed) {
            return null;
        }
    }

    private static boolean isForAnyone(DiskProfile profile, Disk disk, String path) {
        return profile.visibility() == Visibility.PUBLIC
                && !("/" + path).contains("/.")
                && disk.fileExists(path)
                && disk.getVisibility(path) == Visibility.PUBLIC;
    }

    private void send(
            ResponseEntity<Resource> file, boolean signed, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (signed) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "private, no-store");
        }
        if (!new ServletWebRequest(request, response)
                .checkNotModified(requireNonNull(file.getBody()).lastModified())) {
            application
                    .make(ResponseSender.class)
                    .send(application.make(ResponseFactory.class).make(file), request, response);
        }
    }

    private static String mountOf(DiskProfile profile) {
        String path = UriComponentsBuilder.fromUriString(requireNonNull(profile.servedAt()))
                .build()
                .getPath();
        return StringUtils.trimTrailingCharacter(requireNonNullElse(path, ""), '/') + "/";
    }
}
