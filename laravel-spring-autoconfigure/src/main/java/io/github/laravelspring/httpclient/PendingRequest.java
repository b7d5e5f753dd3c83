package io.github.laravelspring.httpclient;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.httpclient.internal.ClientDefaults;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.ReflectionUtils;

/** A request with its options. It is immutable, so one can be prepared once and shared by threads. */
public final class PendingRequest {

    private RequestDraft draft = new RequestDraft();
    private ClientTransport.Limits limits = new ClientTransport.Limits(null, null, null);
    private List<ClientMiddleware> middleware = List.of();
    private @Nullable ClientMiddleware authentication;
    private int maxRedirects = 5;
    private int attempts = 1;
    private Duration pause = Duration.ZERO;
    private BiFunction<RuntimeException, PendingRequest, @Nullable PendingRequest> nextAttempt =
            (failure, request) -> request;
    private boolean throwing;

    PendingRequest() {}

    /** Goes before every URL that names no host of its own. */
    @CheckReturnValue
    public PendingRequest baseUrl(String url) {
        return drafting(changed -> changed.baseUrl = url);
    }

    /** Fills {@code {name}} in the URL with an encoded value, and {@code {+name}} with the value as it is. */
    @CheckReturnValue
    public PendingRequest withUrlParameters(Map<String, ?> parameters) {
        return drafting(changed -> changed.urlParameters.putAll(parameters));
    }

    @CheckReturnValue
    public PendingRequest withQueryParameters(Map<String, ?> query) {
        return drafting(changed -> changed.query.putAll(query));
    }

    @CheckReturnValue
    public PendingRequest withHeaders(Map<String, String> headers) {
        return drafting(changed -> changed.headers.setAll(headers));
    }

    @CheckReturnValue
    public PendingRequest withHeader(String name, String value) {
        return withHeaders(Map.of(name, value));
    }

    @CheckReturnValue
    public PendingRequest accept(String contentType) {
        return withHeader(HttpHeaders.ACCEPT, contentType);
    }

    @CheckReturnValue
    public PendingRequest acceptJson() {
        return accept(MediaType.APPLICATION_JSON_VALUE);
    }

    /** Sends the data as a form, not as JSON. */
    @CheckReturnValue
    public PendingRequest asForm() {
        return drafting(changed -> changed.form = true);
    }

    @CheckReturnValue
    public PendingRequest withBody(byte[] content, String contentType) {
        return drafting(changed -> changed.body = content.clone()).withHeader(HttpHeaders.CONTENT_TYPE, contentType);
    }

    /** Makes the request multipart. The file is streamed. */
    @CheckReturnValue
    public PendingRequest attach(String field, Resource file, String fileName) {
        return drafting(changed -> changed.attach(field, file, fileName));
    }

    @CheckReturnValue
    public PendingRequest attach(String field, byte[] content, String fileName) {
        return attach(field, new ByteArrayResource(content.clone()), fileName);
    }

    @CheckReturnValue
    public PendingRequest withToken(String token) {
        return withHeader(HttpHeaders.AUTHORIZATION, "Bearer " + token);
    }

    @CheckReturnValue
    public PendingRequest withBasicAuth(String user, String password) {
        return withHeader(HttpHeaders.AUTHORIZATION, "Basic " + HttpHeaders.encodeBasicAuth(user, password, UTF_8));
    }

    @CheckReturnValue
    public PendingRequest withDigestAuth(String user, String password) {
        return with(copy -> copy.authentication = new DigestAuthentication(user, password));
    }

    /** For each response as a whole, its body included. */
    @CheckReturnValue
    public PendingRequest timeout(Duration longest) {
        return with(copy -> copy.limits = new ClientTransport.Limits(longest, limits.connectTimeout(), limits.sink()));
    }

    @CheckReturnValue
    public PendingRequest connectTimeout(Duration longest) {
        return with(copy -> copy.limits = new ClientTransport.Limits(limits.timeout(), longest, limits.sink()));
    }

    /** Streams a successful body into a file, which appears only once it is whole. */
    @CheckReturnValue
    public PendingRequest sink(Path file) {
        return with(copy -> copy.limits = new ClientTransport.Limits(limits.timeout(), limits.connectTimeout(), file));
    }

    @CheckReturnValue
    public PendingRequest withoutRedirecting() {
        return maxRedirects(0);
    }

    /** Past the limit, the redirect itself is the response. */
    @CheckReturnValue
    public PendingRequest maxRedirects(int count) {
        return with(copy -> copy.maxRedirects = count);
    }

    /** Repeats after a failed connection or an error status, and throws when the last attempt fails too. */
    @CheckReturnValue
    public PendingRequest retry(int times, Duration between) {
        return retry(times, between, (failure, request) -> request);
    }

    /** The function gives the request for the next attempt, changed if need be, or null to give up. */
    @CheckReturnValue
    public PendingRequest retry(
            int times, Duration between, BiFunction<RuntimeException, PendingRequest, @Nullable PendingRequest> next) {
        return with(copy -> {
            copy.attempts = times;
            copy.pause = between;
            copy.nextAttempt = next;
            copy.throwing = true;
        });
    }

    /** Throws a {@link RequestException} for an error status, or after {@code retry} with false, does not. */
    @CheckReturnValue
    public PendingRequest throwing(boolean onErrorStatus) {
        return with(copy -> copy.throwing = onErrorStatus);
    }

    @CheckReturnValue
    public PendingRequest withMiddleware(ClientMiddleware layer) {
        return with(copy -> copy.middleware =
                Stream.concat(middleware.stream(), Stream.of(layer)).toList());
    }

    public ClientResponse get(String url) {
        return send("GET", url, null);
    }

    public ClientResponse get(String url, Map<String, ?> query) {
        return withQueryParameters(query).get(url);
    }

    public ClientResponse head(String url) {
        return send("HEAD", url, null);
    }

    public ClientResponse post(String url) {
        return send("POST", url, null);
    }

    public ClientResponse post(String url, Object data) {
        return send("POST", url, data);
    }

    public ClientResponse put(String url, Object data) {
        return send("PUT", url, data);
    }

    public ClientResponse patch(String url, Object data) {
        return send("PATCH", url, data);
    }

    public ClientResponse delete(String url) {
        return send("DELETE", url, null);
    }

    public ClientResponse delete(String url, Object data) {
        return send("DELETE", url, data);
    }

    public ClientResponse send(String method, String url, @Nullable Object data) {
        PendingRequest current = this;
        for (int attempt = 1; ; attempt++) {
            try {
                return current.attempt(method, url, data).throwIf(throwing || attempt < attempts);
            } catch (ConnectionException | RequestException failure) {
                PendingRequest next = attempt < attempts ? nextAttempt.apply(failure, current) : null;
                if (next == null && !throwing && failure instanceof RequestException refused) {
                    return refused.response();
                }
                if (next == null || !hasPaused()) {
                    throw failure;
                }
                current = next;
            }
        }
    }

    private ClientResponse attempt(String method, String url, @Nullable Object data) {
        Function<ClientRequest, ClientResponse> chain = new Exchange(limits, maxRedirects, authentication)::send;
        List<ClientMiddleware> layers = Stream.concat(
                        Facade.root(ClientDefaults.class).middleware().stream(), middleware.stream())
                .toList();
        for (int index = layers.size() - 1; index >= 0; index--) {
            ClientMiddleware layer = layers.get(index);
            Function<ClientRequest, ClientResponse> next = chain;
            chain = request -> layer.handle(request, next);
        }
        return chain.apply(draft.toRequest(method, url, data));
    }

    private boolean hasPaused() {
        try {
            Thread.sleep(pause.toMillis());
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private PendingRequest drafting(Consumer<RequestDraft> change) {
        return with(copy -> {
            copy.draft = draft.copy();
            change.accept(copy.draft);
        });
    }

    private PendingRequest with(Consumer<PendingRequest> change) {
        PendingRequest copy = new PendingRequest();
        ReflectionUtils.shallowCopyFieldState(this, copy);
        change.accept(copy);
        return copy;
    }
}
