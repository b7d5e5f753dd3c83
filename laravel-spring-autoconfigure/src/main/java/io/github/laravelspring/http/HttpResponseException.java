package io.github.laravelspring.http;

/** Ends the request with a finished response. */
public class HttpResponseException extends RuntimeException {

    private final transient Response response;

    public HttpResponseException(Response response) {
        super("The request ends with status " + response.status() + ".");
        this.response = response;
    }

    public Response getResponse() {
        return response;
    }
}
