package io.github.laravelspring.httpclient.internal;

import io.github.laravelspring.foundation.internal.AtomicFiles;
import io.github.laravelspring.httpclient.ClientRequest;
import io.github.laravelspring.httpclient.ClientResponse;
import io.github.laravelspring.httpclient.ClientTransport;
import io.github.laravelspring.httpclient.ConnectionException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.StreamUtils;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;

/** Sends through a {@link RestClient}, of which it keeps one for each pair of timeouts in use. */
public final class RestClientTransport implements ClientTransport {

    private static final int MOST_CLIENTS = 32;

    private final Limits defaults;
    private final long maxBodyBytes;
    private final ConcurrentLruCache<List<Duration>, RestClient> clients;

    /** The factory takes the time for connecting and that for the response, and must follow no redirect. */
    public RestClientTransport(
            Supplier<RestClient.Builder> builders,
            BiFunction<Duration, Duration, ClientHttpRequestFactory> factories,
            Duration timeout,
            Duration connectTimeout,
            long maxBodyBytes) {
        this.defaults = new Limits(timeout, connectTimeout, null);
        this.maxBodyBytes = maxBodyBytes;
        this.clients = new ConcurrentLruCache<>(
                MOST_CLIENTS,
                times -> builders.get()
                        .clone()
                        .requestFactory(factories.apply(times.get(0), times.get(1)))
                        .build());
    }

    @Override
    public ClientResponse send(ClientRequest request, Limits limits) {
        Duration timeout = Objects.requireNonNullElse(limits.timeout(), defaults.timeout());
        long deadline = System.nanoTime() + timeout.toNanos();
        RestClient.RequestBodySpec call = clients.get(List.of(
                        Objects.requireNonNullElse(limits.connectTimeout(), defaults.connectTimeout()), timeout))
                .method(HttpMethod.valueOf(request.method()))
                .uri(request.uri())
                .headers(headers -> headers.putAll(request.headers()));
        Optional.ofNullable(request.content()).ifPresent(call::body);
        try {
            return call.exchangeForRequiredValue((sent, response) -> read(response, limits.sink(), deadline));
        } catch (ResourceAccessException failure) {
            // Spring's own message holds the URL.
            throw new ConnectionException(request, Objects.requireNonNullElse(failure.getCause(), failure));
        }
    }

    private ClientResponse read(ClientHttpResponse response, @Nullable Path sink, long deadline) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (sink != null && response.getStatusCode().is2xxSuccessful()) {
            AtomicFiles.write(sink, file -> copy(response.getBody(), file, Long.MAX_VALUE, deadline));
        } else {
            copy(response.getBody(), body, maxBodyBytes, deadline);
        }
        return new ClientResponse(response.getStatusCode().value(), response.getHeaders(), body.toByteArray());
    }

    /** Some clients time each read alone, which a trickle would satisfy for ever. */
    private static void copy(InputStream source, OutputStream target, long limit, long deadline) throws IOException {
        byte[] buffer = new byte[StreamUtils.BUFFER_SIZE];
        long total = 0;
        for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
            total += count;
            if (total > limit || System.nanoTime() - deadline > 0) {
                // Closing the response would first read the rest of it.
                source.close();
                throw total > limit
                        ? new IOException("The body is larger than laravel.http-client.max-body-size; use sink().")
                        : new SocketTimeoutException("The body took too long.");
            }
            target.write(buffer, 0, count);
        }
    }
}
