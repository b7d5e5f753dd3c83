package io.github.laravelspring.broadcasting.websocket;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.ChannelGrant;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.internal.PusherCredentials;
import io.github.laravelspring.foundation.Application;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.server.support.OriginHandshakeInterceptor;
import org.springframework.web.socket.server.support.WebSocketHandlerMapping;
import org.springframework.web.socket.server.support.WebSocketHttpRequestHandler;

/** The endpoint for browsers, and the driver that sends to them. A process that serves no HTTP only passes events on. */
public final class WebSocketServer implements Broadcaster, SmartLifecycle, ApplicationListener<ContextClosedEvent> {

    private static final Log LOG = LogFactory.getLog(WebSocketServer.class);
    private static final CloseStatus RESTARTING = new CloseStatus(4100, "The server is stopping.");
    private static final Duration PULSE = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int CHORE_THREADS = 4;
    private static final int CHANNEL_HASH_LENGTH = 12;

    private final Application application;
    private final WebSocketSettings settings;
    private final PusherCredentials credentials;
    private final NodeLink link;
    private final SocketHub hub;
    private final ThreadPoolTaskScheduler chores = new ThreadPoolTaskScheduler();
    private final SocketWriters writers = new SocketWriters();
    private final AtomicBoolean warned = new AtomicBoolean();
    private volatile boolean serving;
    private volatile boolean running;

    public WebSocketServer(Application application, WebSocketSettings settings, String secret) {
        this.application = application;
        this.settings = settings;
        this.credentials = new PusherCredentials(settings.key(), secret);
        this.link = settings.redis().enabled()
                ? new RedisNodeLink(application, settings.redis().connection(), relayChannel(settings, credentials))
                : new NodeLink() {};
        this.hub = new SocketHub(link, application.clock());
    }

    /** What serves the sockets. It takes only requests for an upgrade, so a page may have the same path. */
    public HandlerMapping mapping() {
        serving = true;
        OriginHandshakeInterceptor origins = new OriginHandshakeInterceptor();
        origins.setAllowedOriginPatterns(settings.allowedOrigins());
        WebSocketHttpRequestHandler handler = new WebSocketHttpRequestHandler(new PusherEndpoint(
                new ClientMessages(hub, credentials, settings),
                session -> new ClientSocket(session, settings, application.clock(), this::later, writers)));
        handler.setHandshakeInterceptors(List.of(origins));
        WebSocketHandlerMapping mapping = new WebSocketHandlerMapping();
        mapping.setWebSocketUpgradeMatch(true);
        mapping.setOrder(Ordered.HIGHEST_PRECEDENCE);
        mapping.setUrlMap(Map.of(StringUtils.trimTrailingCharacter(settings.path(), '/') + "/app/*", handler));
        return mapping;
    }

    /** How many sockets are connected to this node. */
    public int connections() {
        return hub.subscriptions().sockets().size();
    }

    @Override
    public void broadcast(OutgoingBroadcast message) {
        message.channels().forEach(PusherCredentials::requireChannelName);
        if (!serving && !settings.redis().enabled() && !warned.getAndSet(true)) {
            LOG.warn("This process serves no sockets, so its broadcasts reach nobody. "
                    + "Set laravel.broadcasting.websocket.redis.enabled to pass them to the processes that do.");
        }
        hub.broadcast(message);
    }

    @Override
    public String grant(ChannelGrant grant) {
        return credentials.answer(grant);
    }

    @Override
    public void start() {
        running = true;
        if (serving) {
            chores.setThreadNamePrefix("laravel-websocket-");
            chores.setPoolSize(CHORE_THREADS);
            chores.setDaemon(true);
            chores.initialize();
            hub.keepInTouch();
            var unusedPulses = chores.scheduleWithFixedDelay(this::checkPulses, PULSE);
            var unusedHeartbeats = chores.scheduleWithFixedDelay(hub::keepInTouch, HEARTBEAT);
        }
    }

    /** Says goodbye while the web server can still send. */
    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (event.getApplicationContext().equals(application.context())) {
            closeSockets();
        }
    }

    @Override
    public void stop() {
        running = false;
        chores.shutdown();
        closeSockets();
        writers.stop();
        link.close();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** A paused context keeps its sockets. */
    @Override
    public boolean isPauseable() {
        return false;
    }

    /** Starts before the web server, and stops after it and the workers, but while Redis is still open. */
    @Override
    public int getPhase() {
        return 1;
    }

    private void closeSockets() {
        hub.subscriptions().sockets().forEach(socket -> socket.closeNow(RESTARTING));
        hub.subscriptions().sockets().forEach(hub::disconnect);
    }

    private void checkPulses() {
        hub.subscriptions().sockets().forEach(ClientSocket::checkPulse);
    }

    private void later(Runnable chore) {
        try {
            chores.execute(chore);
        } catch (RejectedExecutionException stopping) {
            LOG.debug("The server is stopping, and closes every socket itself.", stopping);
        }
    }

    /** Redis shares its channels among all its databases, so another application's must not have the same name. */
    private static String relayChannel(WebSocketSettings settings, PusherCredentials credentials) {
        String hash = credentials.sign("relay").substring(0, CHANNEL_HASH_LENGTH);
        return requireNonNullElse(settings.redis().channel(), "laravel-spring:websocket:" + hash);
    }
}
