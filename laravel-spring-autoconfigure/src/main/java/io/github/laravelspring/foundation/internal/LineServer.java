package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;

/** Lends connections to one server, and keeps some for reuse. Thread-safe. */
public final class LineServer implements AutoCloseable {

    private static final int MAX_IDLE = 32;

    private final String product;
    private final String host;
    private final int port;
    private final Duration timeout;
    private final BlockingDeque<LineSocket> idle = new LinkedBlockingDeque<>(MAX_IDLE);
    private volatile boolean closed;

    public LineServer(String product, String host, int port, Duration timeout) {
        this.product = product;
        this.host = host;
        this.port = port;
        this.timeout = timeout;
    }

    public <T> T call(Conversation<T> conversation) {
        LineSocket socket = borrow();
        T result = call(socket, conversation);
        giveBack(socket);
        return result;
    }

    /** Closes the socket if the conversation fails, because the rest of an answer may still be on its way. */
    public <T> T call(LineSocket socket, Conversation<T> conversation) {
        try {
            return conversation.over(socket);
        } catch (IOException failure) {
            socket.close();
            throw described(failure);
        } catch (RuntimeException failure) {
            socket.close();
            throw failure;
        }
    }

    public LineSocket borrow() {
        for (LineSocket socket = idle.pollFirst(); socket != null; socket = idle.pollFirst()) {
            if (socket.isQuiet()) {
                return socket;
            }
            socket.close();
        }
        try {
            return new LineSocket(host, port, timeout);
        } catch (IOException failure) {
            throw described(failure);
        }
    }

    public void giveBack(LineSocket socket) {
        if (closed || !idle.offerFirst(socket)) {
            socket.close();
        }
    }

    /** The failure for an answer that the protocol does not allow at this point. */
    public static IOException refusal(String answer) {
        return new IOException("It answered \"" + Str.limit(answer, 200).replaceAll("\\p{Cntrl}", " ") + "\".");
    }

    @Override
    public void close() {
        closed = true;
        for (LineSocket socket = idle.poll(); socket != null; socket = idle.poll()) {
            socket.close();
        }
    }

    @Override
    public String toString() {
        return host.startsWith("/") ? host : host + ":" + port;
    }

    private UncheckedIOException described(IOException failure) {
        return new UncheckedIOException(
                product + " at " + this + " failed: " + requireNonNullElse(failure.getMessage(), failure), failure);
    }

    /** What is said on one connection. */
    @FunctionalInterface
    public interface Conversation<T> {
        T over(LineSocket socket) throws IOException;
    }
}
