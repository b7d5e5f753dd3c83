package io.github.laravelspring.broadcasting.websocket;

import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.SendResult;
import jakarta.websocket.Session;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The frames that wait for one socket. They are written in order, and whoever sends never waits for the client. */
final class Outbox {

    private static final int BATCH_CHARACTERS = 64 * 1024;
    private static final long LAST_FLUSH_MILLIS = 50;

    private final Session session;
    private final Map<String, Object> containerSettings;
    private final SocketWriters writers;
    private final long capacity;
    private final Runnable onFailure;
    private final Deque<String> frames = new ArrayDeque<>();
    private long waiting;
    private boolean scheduled;
    private boolean closed;

    /** The callback runs, once, when the backlog passes the capacity or a write fails. */
    Outbox(Session session, SocketWriters writers, long capacity, Runnable onFailure) {
        this.session = session;
        this.containerSettings = session.getUserProperties();
        this.writers = writers;
        this.capacity = capacity;
        this.onFailure = onFailure;
    }

    void send(String frame) {
        if (!offer(frame)) {
            fail();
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

    /** Writes the backlog, or its beginning, in few system calls. */
    void writeBatch() {
        List<String> batch = take(BATCH_CHARACTERS);
        try {
            RemoteEndpoint.Basic remote = session.getBasicRemote();
            remote.setBatchingAllowed(batch.size() > 1);
            for (String frame : batch) {
                remote.sendText(frame);
            }
            remote.setBatchingAllowed(false);
            endTurn();
        } catch (IOException | IllegalStateException broken) {
            fail();
        }
    }

    void writeWithoutBlocking() {
        try {
            take(1).forEach(frame -> session.getAsyncRemote().sendText(frame, this::written));
        } catch (IllegalStateException closedMeanwhile) {
            fail();
        }
    }

    private synchronized boolean offer(String frame) {
        if (closed || waiting > capacity) {
            return false;
        }
        frames.add(frame);
        waiting += frame.length();
        if (!scheduled) {
            scheduled = true;
            writers.schedule(this);
        }
        return true;
    }

    /** Whole frames, until they have at least this many characters or none is left. */
    private synchronized List<String> take(int characters) {
        List<String> taken = new ArrayList<>();
        long remainder = waiting - characters;
        while (!frames.isEmpty() && waiting > remainder) {
            String frame = frames.remove();
            waiting -= frame.length();
            taken.add(frame);
        }
        return taken;
    }

    private void written(SendResult result) {
        if (result.isOK()) {
            endTurn();
        } else {
            fail();
        }
    }

    private synchronized void endTurn() {
        scheduled = !frames.isEmpty();
        if (scheduled) {
            writers.schedule(this);
        }
    }

    private void fail() {
        if (close()) {
            onFailure.run();
        }
    }
}
