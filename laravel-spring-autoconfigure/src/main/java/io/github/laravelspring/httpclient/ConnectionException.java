package io.github.laravelspring.httpclient;

/** A request got no whole response: the server was unreachable, too slow, or sent too much. The message names the host alone, since a URL can be a secret. */
public class ConnectionException extends RuntimeException {

    public ConnectionException(ClientRequest request, Throwable cause) {
        super(request + " failed: " + cause, cause);
    }
}
