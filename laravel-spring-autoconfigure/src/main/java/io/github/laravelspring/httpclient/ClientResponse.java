package io.github.laravelspring.httpclient;

import io.github.laravelspring.httpclient.internal.ClientDefaults;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.TextFiles;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;

/** A whole response. It is also a stub that answers with itself. */
public final class ClientResponse implements ResponseStub {

    private final int status;
    private final HttpHeaders headers;
    private final byte[] bytes;

    public ClientResponse(int status, HttpHeaders headers, byte[] bytes) {
        this.status = status;
        this.headers = HttpHeaders.readOnlyHttpHeaders(HttpHeaders.copyOf(headers));
        this.bytes = bytes;
    }

    public int status() {
        return status;
    }

    public HttpHeaders headers() {
        return headers;
    }

    public @Nullable String header(String name) {
        return headers.getFirst(name);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** Decoded as the Content-Type or a byte-order mark says, else as UTF-8, and without the mark. */
    public String body() {
        return Str.chopStart(new String(bytes, charset()), "\uFEFF");
    }

    /** The body as maps, lists and scalars; null when it is no JSON. */
    public @Nullable Object json() {
        try {
            return ClientDefaults.json().readValue(body(), Object.class);
        } catch (JacksonException notJson) {
            return null;
        }
    }

    public @Nullable Object json(String path) {
        return Arr.dataGet(json(), path);
    }

    /** The body as a type, by the application's mapper, which throws when it does not fit. */
    public <T> T object(Class<T> type) {
        return ClientDefaults.json().readValue(body(), type);
    }

    public <T> T object(TypeReference<T> type) {
        return ClientDefaults.json().readValue(body(), type);
    }

    /** The list at a path, or with an empty path the whole body. */
    public <T> FluentList<T> collect(String path, Class<T> itemType) {
        return FluentList.wrap(path.isEmpty() ? json() : json(path))
                .map(item -> ClientDefaults.json().convertValue(item, itemType));
    }

    public boolean successful() {
        return status / 100 == 2;
    }

    public boolean redirect() {
        return status / 100 == 3;
    }

    public boolean clientError() {
        return status / 100 == 4;
    }

    public boolean serverError() {
        return status >= 500;
    }

    public boolean failed() {
        return status >= 400;
    }

    public boolean ok() {
        return status == 200;
    }

    public boolean created() {
        return status == 201;
    }

    public boolean accepted() {
        return status == 202;
    }

    public boolean noContent() {
        return status == 204;
    }

    public boolean movedPermanently() {
        return status == 301;
    }

    public boolean found() {
        return status == 302;
    }

    public boolean badRequest() {
        return status == 400;
    }

    public boolean unauthorized() {
        return status == 401;
    }

    public boolean paymentRequired() {
        return status == 402;
    }

    public boolean forbidden() {
        return status == 403;
    }

    public boolean notFound() {
        return status == 404;
    }

    public boolean requestTimeout() {
        return status == 408;
    }

    public boolean conflict() {
        return status == 409;
    }

    public boolean unprocessableEntity() {
        return status == 422;
    }

    public boolean tooManyRequests() {
        return status == 429;
    }

    public ClientResponse onError(Consumer<ClientResponse> callback) {
        if (failed()) {
            callback.accept(this);
        }
        return this;
    }

    public ClientResponse throwIfFailed() {
        return throwWhen(failed());
    }

    /** Throws for a failed response, if the condition holds. */
    public ClientResponse throwIf(boolean condition) {
        return throwWhen(condition && failed());
    }

    public ClientResponse throwUnless(boolean condition) {
        return throwIf(!condition);
    }

    public ClientResponse throwIfStatus(int refused) {
        return throwWhen(status == refused);
    }

    public ClientResponse throwUnlessStatus(int expected) {
        return throwWhen(status != expected);
    }

    @Override
    public ClientResponse answer(ClientRequest request) {
        return this;
    }

    private ClientResponse throwWhen(boolean condition) {
        if (condition) {
            throw new RequestException(this);
        }
        return this;
    }

    private Charset charset() {
        try {
            return Optional.ofNullable(headers.getContentType())
                    .map(MediaType::getCharset)
                    .orElseGet(() -> TextFiles.charsetOf(bytes));
        } catch (IllegalArgumentException unknown) {
            return TextFiles.charsetOf(bytes);
        }
    }
}
