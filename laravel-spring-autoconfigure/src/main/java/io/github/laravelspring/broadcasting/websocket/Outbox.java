package io.github.laravelspring.broadcasting.websocket;

import jakarta.websocket.RemoteEndpoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The frames that wait for one socket. They are written in order, and no thread ever waits for the client. */
final class Outbox {

    private final RemoteEndpoint.Async remote;
    private final long capacity;
    private final Runnable onFailure;
    private final Deque<String> frames = new ArrayDeque<>();
    private long waiting;
    private boolean writing;
    private boolean closed;

    private enum Offer {
        FIRST,
        LEFT_TO_THE_WRITER,
        OVERFLOW
    }

    /** The callback runs, once, when the backlog passes the capacity or a write fails. */
    Outbox(RemoteEndpoint.Async remote, long capacity, Runnable onFailure) {
        this.remote = remote;
        this.capacity = capacity;
        this.onFailure = onFailure;
    }

    void send(String frame) {
        switch (offer(frame)) {
            case FIRST -> drain();
            case OVERFLOW -> fail();
            case LEFT_TO_THE_WRITER -> {}
        }
    }

    /** Says whether it was open. */
    synchronized boolean close() {
        boolean wasOpen = !closed;
        closed = true;
        frames.clear();
        return wasOpen;
    }

    private synchronized Offer offer(String frame) {
        if (closed) {
            return Offer.LEFT_TO_THE_WRITER;
        }
        if (waiting > capacity) {
            return Offer.OVERFLOW;
        }
        frames.add(frame);
        waiting += frame.length();
        boolean first = !writing;
        writing = true;
        return first ? Offer.FIRST : Offer.LEFT_TO_THE_WRITER;
    }

    private synchronized @Nullable String next() {
        String frame = frames.poll();
        writing = frame != null;
        waiting -= frame == null ? 0 : frame.length();
        return frame;
    }

    /** Of the call that starts a write and its callback, the later one carries on. So the stack stays flat. */
    private void drain() {
        for (String frame = next(); frame != null; frame = next()) {
            AtomicBoolean otherIsDone = new AtomicBoolean();
            write(frame, () -> {
                if (otherIsDone.getAndSet(true)) {
                    drain();
                }
            });
            if (!otherIsDone.getAndSet(true)) {
                return;
            }
        }
    }

    private void write(String frame, Runnable afterwards) {
        try {
            remote.sendText(frame, result -> {
                if (result.isOK()) {
                    afterwards.run();
                } else {
                    fail();
                }
            });
        } catch (IllegalStateException closedMeanwhile) {
            fail();
        }
    }

    private void fail() {
        if (close()) {
            onFailure.run();
        }
    }
}
