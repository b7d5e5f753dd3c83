package io.github.laravelspring.httpclient;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.support.Arr;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.MultiValueMap;

/**
 * A request as it is sent.
 *
 * @param content null, the body's bytes, or the parts of a multipart body
 * @param data what the body was made from
 */
public record ClientRequest(
        String method,
        URI uri,
        HttpHeaders headers,
        @Nullable Object content,
        @Nullable Object data) {

    public ClientRequest {
        headers = HttpHeaders.readOnlyHttpHeaders(HttpHeaders.copyOf(headers));
    }

    public String url() {
        return uri.toString();
    }

    public boolean hasHeader(String name) {
        return headers.containsHeader(name);
    }

    public boolean hasHeader(String name, String value) {
        return headers.getOrEmpty(name).contains(value);
    }

    /** Empty for a multipart body. */
    public String body() {
        return content instanceof byte[] bytes ? new String(bytes, UTF_8) : "";
    }

    /** A value of the data, by a path with dots. */
    public @Nullable Object data(String path) {
        return Arr.dataGet(data, path);
    }

    public boolean hasFile(String field) {
        return content instanceof MultiValueMap<?, ?> parts
                && parts.get(field) != null
                && parts.get(field).get(0) instanceof HttpEntity<?>;
    }

    @CheckReturnValue
    public ClientRequest withHeader(String name, String value) {
        HttpHeaders changed = HttpHeaders.copyOf(headers);
        changed.set(name, value);
        return new ClientRequest(method, uri, changed, content, data);
    }

    /** Leaves out the path, the query and the headers. */
    @Override
    public String toString() {
        return method + " to " + uri.getHost();
    }
}
