package io.github.laravelspring.httpclient;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.httpclient.internal.ClientDefaults;
import io.github.laravelspring.support.Macro;
import java.net.ConnectException;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.lang.CheckReturnValue;

/** Calls other servers. An error status is no exception unless you ask for one. */
public final class Http {

    private static final int POOL_THREADS = 32;

    private Http() {}

    public static ClientResponse get(String url) {
        return request().get(url);
    }

    public static ClientResponse get(String url, Map<String, ?> query) {
        return request().get(url, query);
    }

    public static ClientResponse head(String url) {
        return request().head(url);
    }

    public static ClientResponse post(String url, Object data) {
        return request().post(url, data);
    }

    public static ClientResponse post(String url) {
        return request().post(url);
    }

    public static ClientResponse put(String url, Object data) {
        return request().put(url, data);
    }

    public static ClientResponse patch(String url, Object data) {
        return request().patch(url, data);
    }

    public static ClientResponse delete(String url) {
        return request().delete(url);
    }

    public static ClientResponse delete(String url, Object data) {
        return request().delete(url, data);
    }

    @CheckReturnValue
    public static PendingRequest baseUrl(String url) {
        return request().baseUrl(url);
    }

    @CheckReturnValue
    public static PendingRequest withUrlParameters(Map<String, ?> parameters) {
        return request().withUrlParameters(parameters);
    }

    @CheckReturnValue
    public static PendingRequest withHeaders(Map<String, String> headers) {
        return request().withHeaders(headers);
    }

    @CheckReturnValue
    public static PendingRequest acceptJson() {
        return request().acceptJson();
    }

    @CheckReturnValue
    public static PendingRequest asForm() {
        return request().asForm();
    }

    @CheckReturnValue
    public static PendingRequest withBody(byte[] content, String contentType) {
        return request().withBody(content, contentType);
    }

    @CheckReturnValue
    public static PendingRequest attach(String field, Resource file, String fileName) {
        return request().attach(field, file, fileName);
    }

    @CheckReturnValue
    public static PendingRequest attach(String field, byte[] content, String fileName) {
        return request().attach(field, content, fileName);
    }

    @CheckReturnValue
    public static PendingRequest withToken(String token) {
        return request().withToken(token);
    }

    @CheckReturnValue
    public static PendingRequest withBasicAuth(String user, String password) {
        return request().withBasicAuth(user, password);
    }

    @CheckReturnValue
    public static PendingRequest withDigestAuth(String user, String password) {
        return request().withDigestAuth(user, password);
    }

    @CheckReturnValue
    public static PendingRequest timeout(Duration longest) {
        return request().timeout(longest);
    }

    @CheckReturnValue
    public static PendingRequest retry(int attempts, Duration pause) {
        return request().retry(attempts, pause);
    }

    @CheckReturnValue
    public static PendingRequest withMiddleware(ClientMiddleware middleware) {
        return request().withMiddleware(middleware);
    }

    /** A request with nothing set, which has all the options. */
    @CheckReturnValue
    public static PendingRequest request() {
        return new PendingRequest();
    }

    /** Makes the calls at once, up to 32 at a time. When all have ended, the first exception among them is thrown. */
    public static <T> List<T> pool(List<Supplier<T>> calls) {
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("http-pool-");
        threads.setConcurrencyLimit(POOL_THREADS);
        threads.setTaskDecorator(App.current().scope()::propagateTo);
        List<CompletableFuture<T>> results = calls.stream()
                .map(call -> CompletableFuture.supplyAsync(call, threads))
                .toList();
        try {
            CompletableFuture.allOf(results.toArray(CompletableFuture[]::new)).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return results.stream().map(CompletableFuture::join).toList();
    }

    /** As {@link #pool(List)}, with the results under the calls' keys. */
    public static <K, T> Map<K, T> pool(Map<K, Supplier<T>> calls) {
        Map<K, Supplier<T>> ordered = new LinkedHashMap<>(calls);
        Iterator<T> results = pool(List.copyOf(ordered.values())).iterator();
        Map<K, T> named = new LinkedHashMap<>();
        ordered.keySet().forEach(key -> named.put(key, results.next()));
        return named;
    }

    /** Wraps every request. */
    public static void globalMiddleware(ClientMiddleware middleware) {
        Facade.root(ClientDefaults.class).middleware().add(middleware);
    }

    /** Names a prepared request, for {@link #call}. */
    public static void macro(String name, Macro<PendingRequest> macro) {
        Facade.root(ClientDefaults.class).macros().register(name, macro);
    }

    @CheckReturnValue
    public static PendingRequest call(String macro, @Nullable Object... arguments) {
        return (PendingRequest) Objects.requireNonNull(
                Facade.root(ClientDefaults.class).macros().call(request(), macro, arguments));
    }

    /** Answers every request with an empty 200. */
    public static void fake() {
        fake(response("", 200));
    }

    public static void fake(ResponseStub stub) {
        fake(Map.of("*", stub));
    }

    /** Answers the URLs that match a pattern, the longest pattern first. A pattern may leave the scheme out. Other requests are really sent. */
    public static void fake(Map<String, ? extends ResponseStub> stubs) {
        HttpFake.install().add(stubs);
    }

    /** Makes a request that no stub matches fail. */
    public static void preventStrayRequests() {
        HttpFake.install().preventStrays();
    }

    /** A response for a fake. A body that is not text becomes JSON. */
    public static ClientResponse response(Object body, int status) {
        return response(body, status, Map.of());
    }

    public static ClientResponse response(Object body, int status, Map<String, String> headers) {
        HttpHeaders all = new HttpHeaders();
        all.setContentType(
                body instanceof String ? new MediaType(MediaType.TEXT_PLAIN, UTF_8) : MediaType.APPLICATION_JSON);
        all.setAll(headers);
        return new ClientResponse(
                status,
                all,
                body instanceof String text
                        ? text.getBytes(UTF_8)
                        : ClientDefaults.json().writeValueAsBytes(body));
    }

    public static ResponseStub failedConnection() {
        return request -> {
            throw new ConnectionException(request, new ConnectException("The failure is faked."));
        };
    }

    @CheckReturnValue
    public static ResponseSequence sequence() {
        return new ResponseSequence();
    }

    /** Answers every request from one sequence. */
    public static ResponseSequence fakeSequence() {
        ResponseSequence sequence = sequence();
        fake(sequence);
        return sequence;
    }

    /** What has been sent and answered since the fake began. */
    public static List<ResponseReceived> recorded() {
        return HttpFake.current().recorded();
    }

    public static void assertSent(Predicate<ClientRequest> test) {
        HttpFake.current().assertCount(test, count -> count > 0, "a matching request");
    }

    public static void assertNotSent(Predicate<ClientRequest> test) {
        HttpFake.current().assertCount(test, count -> count == 0, "no matching request");
    }

    public static void assertSentCount(int expected) {
        HttpFake.current().assertCount(request -> true, count -> count == expected, expected + " requests");
    }

    public static void assertNothingSent() {
        assertSentCount(0);
    }
}
