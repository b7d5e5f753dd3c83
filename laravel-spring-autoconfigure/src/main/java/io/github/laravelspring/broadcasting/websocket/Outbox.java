package io.github.laravelspring.broadcasting.websocket;

import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The frames that wait for one socket. They are written in order, and whoever sends never waits for the client. */
final class Outbox {

    private static final int BATCH_CHARACTERS = 64 * 1024;
    private static final long LAST_FLUSH_MILLIS = 50;

    private final Session session;
    private final Map<String, Object> containerSettings;
    private final Semaphore batchWriters;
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

    /**
     * The callback runs, once, when the backlog passes the capacity or a write fails.
     *
     * @param batchWriters shared by all sockets: how many of the container's threads may risk waiting for a client
     */
    Outbox(Session session, Semaphore batchWriters, long capacity, Runnable onFailure) {
        this.session = session;
        this.containerSettings = session.getUserProperties();
        this.batchWriters = batchWriters;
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

    /** Says whether it was open. Tomcat flushes a batch before it closes, and is told not to wait long for that. */
    synchronized boolean close() {
        boolean wasOpen = !closed;
        closed = true;
        containerSettings.put("org.apache.tomcat.websocket.BLOCKING_SEND_TIMEOUT", LAST_FLUSH_MILLIS);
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
                    catchUp();
                    drain();
                }
            });
            if (!otherIsDone.getAndSet(true)) {
                return;
            }
        }
    }

    /**
     * Writes a backlog in few system calls. That can only be done by blocking, so when stalled clients hold all the
     * permits, the other sockets go on frame by frame.
     */
    private void catchUp() {
        if (!batchWriters.tryAcquire()) {
            return;
        }
        try {
            writeTogether(nextBatch());
        } catch (IOException | IllegalStateException broken) {
            fail();
        } finally {
            batchWriters.release();
        }
    }

    private synchronized List<String> nextBatch() {
        List<String> batch = new ArrayList<>();
        long limit = waiting - BATCH_CHARACTERS;
        while (!frames.isEmpty() && waiting > limit) {
            String frame = frames.remove();
            waiting -= frame.length();
            batch.add(frame);
        }
        return batch;
    }

    private void writeTogether(List<String> batch) throws IOException {
        if (batch.isEmpty()) {
            return;
        }
        RemoteEndpoint.Basic remote = session.getBasicRemote();
        remote.setBatchingAllowed(true);
        for (String frame : batch) {
            remote.sendText(frame);
        }
        remote.flushBatch();
        remote.setBatchingAllowed(false);
    }

    private void write(String frame, Runnable afterwards) {
        try {
            session.getAsyncRemote().sendText(frame, result -> {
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
