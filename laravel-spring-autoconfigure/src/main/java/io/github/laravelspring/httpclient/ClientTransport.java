package io.github.laravelspring.httpclient;

import io.github.laravelspring.foundation.Swappable;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Sends one request, and follows no redirect. */
@Swappable
public interface ClientTransport {

    ClientResponse send(ClientRequest request, Limits limits);

    /** Null stands for the application's setting. With a sink, a successful body goes there and not into memory. */
    record Limits(
            @Nullable Duration timeout,
            @Nullable Duration connectTimeout,
            @Nullable Path sink) {}
}
