package io.github.laravelspring.broadcasting.websocket;

import static java.util.Objects.requireNonNull;

import jakarta.websocket.Session;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.concurrent.Executor;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;

/** One connected client. The container hands it one message at a time; any thread may send or close. */
final class ClientSocket {

    /** Pusher's clients connect again after a code from 4100 to 4299, and give up after a lower one. */
    private static final CloseStatus TOO_SLOW = new CloseStatus(4100, "The client does not keep up.");

    private static final CloseStatus SILENT = new CloseStatus(4201, "The client did not answer a ping.");
    private static final Log LOG = LogFactory.getLog(ClientSocket.class);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String id = RANDOM.nextInt(Integer.MAX_VALUE) + "." + RANDOM.nextInt(Integer.MAX_VALUE);
    private final WebSocketSession session;
    private final WebSocketSettings settings;
    private final Clock clock;
    private final Executor chores;
    private final Outbox outbox;
    private final StringBuilder partial = new StringBuilder();
    private long partialBytes;
    private volatile long silentSince;
    private volatile boolean pinged;
    private long eventSecond;
    private int eventsInSecond;

    ClientSocket(
            WebSocketSession session, WebSocketSettings settings, Clock clock, Executor chores, SocketWriters writers) {
        this.session = session;
        this.settings = settings;
        this.clock = clock;
        this.chores = chores;
        this.silentSince = clock.millis();
        Session standard = requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class));
        this.outbox = new Outbox(standard, writers, settings.maxBacklog().toBytes(), () -> close(TOO_SLOW));
    }

    String id() {
        return id;
    }

    void send(String frame) {
        outbox.send(frame);
    }

    /** Closing can wait for the client, so another thread does it. */
    void close(CloseStatus status) {
        ended(() -> closeNow(status));
    }

    void closeNow(CloseStatus status) {
        outbox.close();
        try {
            session.close(status);
        } catch (IOException | IllegalStateException gone) {
            LOG.debug("The socket " + id + " was already broken when it was closed.", gone);
        }
    }

    /** A failed write can end the socket in the midst of a broadcast, so another thread tidies up. */
    void ended(Runnable tidying) {
        outbox.close();
        chores.execute(tidying);
    }

    /** Gives the message once its last part has come. One that is too large closes the socket. */
    @Nullable
    String receive(TextMessage part) {
        silentSince = clock.millis();
        pinged = false;
        partialBytes += part.getPayloadLength();
        long limit = settings.maxMessageSize().toBytes();
        if (partialBytes > limit) {
            closeNow(CloseStatus.TOO_BIG_TO_PROCESS.withReason("A message may have " + limit + " bytes."));
            return null;
        }
        partial.append(part.getPayload());
        if (!part.isLast()) {
            return null;
        }
        String message = partial.toString();
        partial.setLength(0);
        partial.trimToSize();
        partialBytes = 0;
        return message;
    }

    /** Counts a client event, and says whether it is within the limit. */
    boolean mayWhisper() {
        long second = clock.instant().getEpochSecond();
        eventsInSecond = second == eventSecond ? eventsInSecond + 1 : 1;
        eventSecond = second;
        return eventsInSecond <= settings.clientEventsPerSecond();
    }

    void checkPulse() {
        long now = clock.millis();
        if (now - silentSince < settings.activityTimeout().toMillis()) {
            return;
        }
        silentSince = now;
        if (pinged) {
            close(SILENT);
        } else {
            pinged = true;
            send(Frames.PING);
        }
    }
}
