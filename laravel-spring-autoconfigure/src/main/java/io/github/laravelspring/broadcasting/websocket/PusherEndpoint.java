package io.github.laravelspring.broadcasting.websocket;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.handler.TextWebSocketHandler;

/** Follows each socket from its opening to its end. */
final class PusherEndpoint extends TextWebSocketHandler {

    private static final String SOCKET = ClientSocket.class.getName();
    private static final CloseStatus UNKNOWN_KEY = new CloseStatus(4001, "No application has this key.");

    private final SocketHub hub;
    private final ClientMessages messages;
    private final WebSocketSettings settings;
    private final Function<WebSocketSession, ClientSocket> sockets;

    PusherEndpoint(ClientMessages messages, Function<WebSocketSession, ClientSocket> sockets) {
        this.hub = messages.hub();
        this.messages = messages;
        this.settings = messages.settings();
        this.sockets = sockets;
    }

    /** Without this, the container would keep a buffer of the largest message's size for every socket. */
    @Override
    public boolean supportsPartialMessages() {
        return true;
    }

    @Override
    public void afterConnectionEstablished(WebSocketSession session) {
        ClientSocket socket = sockets.apply(session);
        if (!requireNonNull(session.getUri()).getPath().endsWith("/app/" + settings.key())) {
            socket.closeNow(UNKNOWN_KEY);
            return;
        }
        session.getAttributes().put(SOCKET, socket);
        hub.subscriptions().connect(socket);
        socket.send(Frames.established(socket.id(), settings.activityTimeout()));
    }

    @Override
    protected void handleTextMessage(WebSocketSession session, TextMessage part) {
        if (session.getAttributes().get(SOCKET) instanceof ClientSocket socket) {
            String text = socket.receive(part);
            if (text != null) {
                messages.handle(socket, text);
            }
        }
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        if (session.getAttributes().get(SOCKET) instanceof ClientSocket socket) {
            socket.ended(() -> hub.disconnect(socket));
        }
    }
}
