package io.github.laravelspring.http.middleware;

import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.support.Str;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.Assert;
import org.springframework.util.DigestUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.ServletWebRequest;

/** {@code cache.headers:public;max_age=3600;etag}: sets Cache-Control, and answers 304 when the ETag still fits. */
public final class SetCacheHeaders implements ParameterizedMiddleware {

    private static final Pattern DIRECTIVE =
            Pattern.compile("etag|public|private|immutable|no_(cache|store|transform)|(must|proxy)_revalidate"
                    + "|(max_age|s_maxage|stale_while_revalidate|stale_if_error|last_modified)=\\d+|etag=[\\w.-]+");

    SetCacheHeaders() {}

    @Override
    public void verify(List<String> parameters) {
        directives(parameters)
                .forEach(directive -> Assert.isTrue(
                        DIRECTIVE.matcher(directive).matches(), () -> "\"" + directive + "\" is no cache directive."));
    }

    @Override
    public Response handle(Request request, Next next, List<String> parameters) {
        Response response = next.handle(request);
        if (!(request.isMethod("GET") || request.isMethod("HEAD")) || response.status() / 100 != 2) {
            return response;
        }
        List<String> cacheControl = new ArrayList<>();
        for (String directive : directives(parameters)) {
            String value = Str.after(directive, "=");
            switch (Str.before(directive, "=")) {
                case "etag" ->
                    etag(response, directive)
                            .ifPresent(tag -> response.headers().setETag("\"" + tag + "\""));
                case "last_modified" ->
                    response.headers().setLastModified(Instant.ofEpochSecond(Long.parseLong(value)));
                default -> cacheControl.add(directive.replace('_', '-'));
            }
        }
        if (!cacheControl.isEmpty()) {
            response.header(HttpHeaders.CACHE_CONTROL, String.join(", ", cacheControl));
        }
        HttpHeaders headers = response.headers();
        boolean unchanged = new ServletWebRequest(request.servletRequest())
                .checkNotModified(headers.getETag(), headers.getLastModified());
        return unchanged ? response.setStatusCode(HttpStatus.NOT_MODIFIED.value()) : response;
    }

    private static Optional<String> etag(Response response, String directive) {
        return directive.contains("=")
                ? Optional.of(Str.after(directive, "="))
                : ResponseSender.bytesOf(response).map(DigestUtils::md5DigestAsHex);
    }

    private static List<String> directives(List<String> parameters) {
        return List.of(StringUtils.tokenizeToStringArray(String.join(";", parameters), ";"));
    }
}
