package io.github.laravelspring.http;

import io.github.laravelspring.http.internal.CookieWriter;
import io.github.laravelspring.support.Internal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.http.HttpStatus;
import org.springframework.util.Assert;
import org.springframework.util.StreamUtils;

/** Writes a {@link Response} to the servlet response. Applications need it only in a filter of their own. */
public final class ResponseSender {

    private static final String TOKEN_SIGNS = "!#$%&'*+-.^_`|~";

    private final CookieWriter cookies;

    @Internal
    public ResponseSender(CookieWriter cookies) {
        this.cookies = cookies;
    }

    /** The response's bytes, if it holds them all. */
    public static Optional<byte[]> bytesOf(Response response) {
        return ((AbstractResponse<?>) response).payload() instanceof Payload.Bytes bytes
                ? Optional.of(bytes.content())
                : Optional.empty();
    }

    public void send(Response response, HttpServletRequest request, HttpServletResponse target) throws IOException {
        sendHead(response, request, target);
        Payload payload = ((AbstractResponse<?>) response).payload();
        if (response.status() == HttpStatus.NO_CONTENT.value()
                || response.status() == HttpStatus.NOT_MODIFIED.value()) {
            return;
        }
        if (payload instanceof Payload.Bytes bytes) {
            target.setContentLength(bytes.content().length);
            // Writing no bytes would end the response unseen by filters that add headers last, as Spring Session's
            // does.
            if (!isHead(request) && bytes.content().length > 0) {
                target.getOutputStream().write(bytes.content());
            }
        } else if (payload instanceof Payload.Stored stored) {
            sendResource(stored.resource(), request, target);
        } else if (payload instanceof Payload.Streamed streamed && !isHead(request)) {
            streamed.writer().writeTo(StreamUtils.nonClosing(target.getOutputStream()));
        }
    }

    /** Sends the status, headers and cookies alone. */
    public void sendHead(Response response, HttpServletRequest request, HttpServletResponse target) {
        target.setStatus(response.status());
        response.headers().forEach((name, values) -> {
            Assert.isTrue(isToken(name), "A response header's name has characters that HTTP forbids.");
            boolean additive = name.equalsIgnoreCase(HttpHeaders.SET_COOKIE) || name.equalsIgnoreCase(HttpHeaders.VARY);
            for (int index = 0; index < values.size(); index++) {
                String value =
                        values.get(index).replace('\r', ' ').replace('\n', ' ').replace('\0', ' ');
                if (index == 0 && !additive) {
                    target.setHeader(name, value);
                } else {
                    target.addHeader(name, value);
                }
            }
        });
        response.cookies().forEach(cookie -> cookies.write(cookie, request, target));
    }

    private static void sendResource(Resource resource, HttpServletRequest request, HttpServletResponse target)
            throws IOException {
        if (resource.isOpen()) {
            try (InputStream content = resource.getInputStream()) {
                content.transferTo(target.getOutputStream());
            }
            return;
        }
        long length = resource.contentLength();
        long start = 0;
        long end = length - 1;
        target.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        HttpRange range = target.getStatus() == HttpStatus.OK.value() ? requestedRange(request) : null;
        if (range != null) {
            start = range.getRangeStart(length);
            end = range.getRangeEnd(length);
            boolean satisfiable = start <= end;
            target.setStatus(
                    (satisfiable ? HttpStatus.PARTIAL_CONTENT : HttpStatus.REQUESTED_RANGE_NOT_SATISFIABLE).value());
            target.setHeader(
                    HttpHeaders.CONTENT_RANGE, "bytes " + (satisfiable ? start + "-" + end : "*") + "/" + length);
        }
        target.setContentLengthLong(Math.max(0, end - start + 1));
        if (start <= end && !isHead(request)) {
            try (InputStream content = resource.getInputStream()) {
                StreamUtils.copyRange(content, target.getOutputStream(), start, end);
            }
        }
    }

    /** HTTP lets a server answer several ranges, a malformed one or a conditional one with the whole file. */
    private static @Nullable HttpRange requestedRange(HttpServletRequest request) {
        try {
            List<HttpRange> ranges = HttpRange.parseRanges(request.getHeader(HttpHeaders.RANGE));
            return ranges.size() == 1 && request.getHeader(HttpHeaders.IF_RANGE) == null ? ranges.get(0) : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    private static boolean isToken(String name) {
        for (int index = 0; index < name.length(); index++) {
            char character = name.charAt(index);
            if (character > '~' || !(Character.isLetterOrDigit(character) || TOKEN_SIGNS.indexOf(character) >= 0)) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    private static boolean isHead(HttpServletRequest request) {
        return request.getMethod().equals("HEAD");
    }
}
