package io.github.laravelspring.benchmarks.broadcast;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.handler.TextWebSocketHandler;
import tools.jackson.databind.json.JsonMapper;

/** The baseline: it writes an event's frame once, and sends it to each session in turn. */
final class BareHandler extends TextWebSocketHandler {

    private final Set<WebSocketSession> sessions = ConcurrentHashMap.newKeySet();

    private record Frame(String event, String channel, String data) {}

    @Override
    protected void handleTextMessage(WebSocketSession session, TextMessage subscription) throws IOException {
        sessions.add(session);
        session.sendMessage(new TextMessage("subscription_succeeded"));
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        sessions.remove(session);
    }

    void broadcast(PriceChanged event) {
        JsonMapper json = JsonMapper.shared();
        TextMessage message = new TextMessage(
                json.writeValueAsString(new Frame(event.broadcastAs(), "prices", json.writeValueAsString(event))));
        try {
            for (WebSocketSession session : sessions) {
                session.sendMessage(message);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
