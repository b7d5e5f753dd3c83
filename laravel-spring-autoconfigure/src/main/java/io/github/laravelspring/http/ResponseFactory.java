package io.github.laravelspring.http;

import io.github.laravelspring.storage.internal.FileResponses;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.Internal;
import io.github.laravelspring.support.Macro;
import io.github.laravelspring.support.Macros;
import io.github.laravelspring.view.View;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.http.StreamingHttpOutputMessage;
import tools.jackson.databind.json.JsonMapper;

/** Makes responses. JSON is written by the application's own Jackson mapper. */
public final class ResponseFactory {

    private static final String HTML = "text/html;charset=UTF-8";

    private final Supplier<JsonMapper> mapper;
    private final Macros<ResponseFactory> macros = new Macros<>("Response");

    @Internal
    public ResponseFactory(Supplier<JsonMapper> mapper) {
        this.mapper = mapper;
    }

    /** Text and views become pages, bytes and resources are sent as they are, and anything else becomes JSON. */
    public Response make(@Nullable Object content) {
        if (content instanceof Response response) {
            return response;
        }
        if (content instanceof Responsable responsable) {
            return responsable.toResponse(Request.current());
        }
        if (content instanceof ResponseEntity<?> entity) {
            Response response = make(entity.getBody(), entity.getStatusCode().value());
            response.headers().putAll(entity.getHeaders());
            return response;
        }
        if (content instanceof View view) {
            return page(view.render(), view);
        }
        // A paginator's markup is only its links.
        if (content instanceof Htmlable html && !(content instanceof Iterable<?>)) {
            return page(html.toHtml(), html);
        }
        if (content instanceof byte[] bytes) {
            return new BasicResponse(200, new Payload.Bytes(bytes), null)
                    .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM_VALUE);
        }
        if (content instanceof Resource resource) {
            return file(resource);
        }
        return content == null || content instanceof CharSequence
                ? page(Objects.toString(content, ""), content)
                : json(content);
    }

    public Response make(@Nullable Object content, int status) {
        return make(content).setStatusCode(status);
    }

    public Response noContent() {
        return new BasicResponse(204, Payload.of(""), null);
    }

    public JsonResponse json(@Nullable Object data) {
        return json(data, 200);
    }

    public JsonResponse json(@Nullable Object data, int status) {
        return new JsonResponse(status, mapper.get().writeValueAsBytes(data), data);
    }

    public Response view(String name, Map<String, ?> data) {
        return view(name, data, 200);
    }

    public Response view(String name, Map<String, ?> data, int status) {
        return make(View.make(name, data), status);
    }

    /** Shows a file in the browser, with ranges. A missing file is answered with 404. */
    public Response file(Path file) {
        return file(new FileSystemResource(file));
    }

    public Response file(Resource resource) {
        if (!resource.isReadable()) {
            throw new NotFoundHttpException();
        }
        return typedByName(new BasicResponse(200, new Payload.Stored(resource), resource), resource.getFilename());
    }

    public Response download(Path file) {
        return download(file, String.valueOf(file.getFileName()));
    }

    /** Has the browser save a file under a name, which may be in any script. */
    public Response download(Path file, String name) {
        return download(new FileSystemResource(file), name);
    }

    public Response download(Resource resource, String name) {
        return attachment(file(resource), name);
    }

    /** The writer runs after all middleware, and what it flushes reaches the client at once. */
    public Response stream(StreamingHttpOutputMessage.Body writer) {
        return typedByName(new BasicResponse(200, new Payload.Streamed(writer), null), null);
    }

    public Response streamDownload(StreamingHttpOutputMessage.Body writer, String name) {
        return attachment(stream(writer), name);
    }

    public void macro(String name, Macro<ResponseFactory> macro) {
        macros.register(name, macro);
    }

    public Response call(String macro, @Nullable Object... arguments) {
        return make(macros.call(this, macro, arguments));
    }

    private static Response page(String html, @Nullable Object original) {
        return new BasicResponse(200, Payload.of(html), original).header(HttpHeaders.CONTENT_TYPE, HTML);
    }

    private static Response attachment(Response response, String name) {
        response.header(HttpHeaders.CONTENT_DISPOSITION, FileResponses.disposition("attachment", name));
        return MediaTypeFactory.getMediaType(name).isPresent() ? typedByName(response, name) : response;
    }

    private static Response typedByName(Response response, @Nullable String name) {
        MediaType type = MediaTypeFactory.getMediaType(name).orElse(MediaType.APPLICATION_OCTET_STREAM);
        return response.header(HttpHeaders.CONTENT_TYPE, type.toString());
    }
}
