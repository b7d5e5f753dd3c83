package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.RequestPaths;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.http.internal.UrlCoding;
import io.github.laravelspring.routing.internal.RouteMatch;
import io.github.laravelspring.routing.internal.RouteTable;
import io.github.laravelspring.support.Str;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.util.ServletRequestPathUtils;

/** One request, held against the route table. */
final class RouteLookup {

    private final RouteTable table;
    private final HttpServletRequest request;
    private final @Nullable String path;

    RouteLookup(RouteTable table, HttpServletRequest request) {
        this.table = table;
        this.request = request;
        this.path = table.hasDefinedRoutes() ? pathOf(request) : null;
    }

    /** The method after spoofing, or the one that a CORS preflight asks about. */
    String method() {
        if (CorsUtils.isPreFlightRequest(request)) {
            return request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD);
        }
        return request.getAttribute(ServletBackedRequest.ATTRIBUTE) instanceof Request known
                ? known.method()
                : request.getMethod();
    }

    boolean isSpoofed() {
        return request.getMethod().equals("POST") && !method().equals("POST");
    }

    HttpServletRequest servletRequest() {
        return isSpoofed() ? ServletBackedRequest.of(request).replaying() : request;
    }

    boolean maySpoof() {
        return request.getMethod().equals("POST")
                && request.getDispatcherType() == DispatcherType.REQUEST
                && !SecurityChain.guards(request)
                && isLaravelPath();
    }

    @Nullable
    RouteMatch match() {
        return path == null
                ? null
                : table.match(method(), request.getServerName().toLowerCase(Locale.ROOT), path);
    }

    List<String> definedMethods() {
        return path == null
                ? List.of()
                : table.methodsAt(request.getServerName().toLowerCase(Locale.ROOT), path);
    }

    /** Whether a Laravel route is at this path, for whatever method. A fallback does not make the path its own. */
    boolean isLaravelPath() {
        return (path != null && table.hasRouteAt(request.getServerName().toLowerCase(Locale.ROOT), path))
                || table.hasAnnotatedRouteAt(
                        ServletRequestPathUtils.parse(request).pathWithinApplication());
    }

    HttpException notAllowed(List<String> annotatedMethods) {
        String allowed = Stream.concat(definedMethods().stream(), annotatedMethods.stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return new HttpException(405, "", Map.of(HttpHeaders.ALLOW, allowed));
    }

    /** Null for a path that no defined route may match. */
    private static @Nullable String pathOf(HttpServletRequest request) {
        String raw = RequestPaths.within(request);
        String trimmed = Str.rtrim(raw, "/");
        if (!trimmed.isEmpty() && !trimmed.equals(raw) && SecurityChain.guards(request)) {
            return null;
        }
        return trimmed.startsWith("/") ? UrlCoding.decodePath(trimmed) : "/";
    }
}
