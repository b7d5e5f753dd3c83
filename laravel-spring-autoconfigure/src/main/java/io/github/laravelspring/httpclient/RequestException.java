package io.github.laravelspring.httpclient;

import io.github.laravelspring.support.Str;

/** A response had a status that the caller refuses. */
public class RequestException extends RuntimeException {

    private final transient ClientResponse response;

    public RequestException(ClientResponse response) {
        super(("The server answered with status " + response.status() + ". "
                        + Str.squish(Str.limit(response.body(), 200)))
                .strip());
        this.response = response;
    }

    public ClientResponse response() {
        return response;
    }
}
