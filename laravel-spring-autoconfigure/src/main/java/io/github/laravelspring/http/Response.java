package io.github.laravelspring.http;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.Macro;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.StreamingHttpOutputMessage;

/** An HTTP response, which middleware may still change, and the facade of {@link ResponseFactory}. */
public sealed interface Response permits AbstractResponse {

    static Response make(@Nullable Object content) {
        return factory().make(content);
    }

    static Response make(@Nullable Object content, int status) {
        return factory().make(content, status);
    }

    static Response noContent() {
        return factory().noContent();
    }

    static JsonResponse json(@Nullable Object data) {
        return factory().json(data);
    }

    static JsonResponse json(@Nullable Object data, int status) {
        return factory().json(data, status);
    }

    static Response view(String name, Map<String, ?> data) {
        return factory().view(name, data);
    }

    static Response view(String name, Map<String, ?> data, int status) {
        return factory().view(name, data, status);
    }

    static Response file(Path file) {
        return factory().file(file);
    }

    static Response download(Path file) {
        return factory().download(file);
    }

    static Response download(Path file, String name) {
        return factory().download(file, name);
    }

    static Response stream(StreamingHttpOutputMessage.Body writer) {
        return factory().stream(writer);
    }

    static Response streamDownload(StreamingHttpOutputMessage.Body writer, String name) {
        return factory().streamDownload(writer, name);
    }

    static void macro(String name, Macro<ResponseFactory> macro) {
        factory().macro(name, macro);
    }

    static Response call(String macro, @Nullable Object... arguments) {
        return factory().call(macro, arguments);
    }

    private static ResponseFactory factory() {
        return Facade.root(ResponseFactory.class);
    }

    int status();

    Response setStatusCode(int status);

    /** The headers, which may be changed. */
    HttpHeaders headers();

    /** Sets a header. A line break in the value is sent as a space. */
    Response header(String name, String value);

    Response withHeaders(Map<String, String> headers);

    /** The cookies, which may be changed. */
    List<Cookie> cookies();

    Response cookie(Cookie cookie);

    Response cookie(String name, String value, Duration lifetime);

    /** Tells the browser to remove a cookie. */
    Response withoutCookie(String name);

    /** The body as text; empty for a file or a stream, which is read only when it is sent. */
    String content();

    Response setContent(String content);

    /** The view or data that the body was made from. */
    @Nullable
    Object original();
}
