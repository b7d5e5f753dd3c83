package io.github.laravelspring.httpclient;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Faked answers that are given in turn. A request past the last one fails, unless {@link #whenEmpty} is set. */
public final class ResponseSequence implements ResponseStub {

    private final Queue<ResponseStub> remaining = new ConcurrentLinkedQueue<>();
    private volatile ResponseStub afterwards = request -> {
        throw new IllegalStateException("The sequence of fake responses is used up, at " + request + ".");
    };

    ResponseSequence() {}

    public ResponseSequence push(ResponseStub stub) {
        remaining.add(stub);
        return this;
    }

    public ResponseSequence push(Object body, int status) {
        return push(Http.response(body, status));
    }

    public ResponseSequence pushStatus(int status) {
        return push("", status);
    }

    public ResponseSequence whenEmpty(ResponseStub stub) {
        afterwards = stub;
        return this;
    }

    @Override
    public ClientResponse answer(ClientRequest request) {
        return Objects.requireNonNullElse(remaining.poll(), afterwards).answer(request);
    }
}
