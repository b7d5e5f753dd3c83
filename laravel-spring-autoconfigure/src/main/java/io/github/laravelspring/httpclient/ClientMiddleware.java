package io.github.laravelspring.httpclient;

import java.util.function.Function;

/** A layer around each attempt of a request, redirects included. */
@FunctionalInterface
public interface ClientMiddleware {

    ClientResponse handle(ClientRequest request, Function<ClientRequest, ClientResponse> next);
}
