package io.github.laravelspring.broadcasting.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.github.laravelspring.broadcasting.BroadcastConnectionSettings;
import io.github.laravelspring.broadcasting.BroadcastException;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.BroadcasterContract;
import io.github.laravelspring.broadcasting.ChannelGrant;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.internal.PusherCredentials;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Ably's Pusher adapter takes the key's part before the dot as the app, and signs with the part after the colon. */
class AblyBroadcasterTest implements BroadcasterContract {

    private final List<JsonNode> bodies = new CopyOnWriteArrayList<>();
    private final PusherCredentials credentials = new PusherCredentials("app-1.key_2", "hush");
    private volatile boolean limited;
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/apps/app-1/events", exchange -> {
            String query = exchange.getRequestURI().getQuery();
            String signature = credentials.sign("POST\n/apps/app-1/events\n" + Str.before(query, "&auth_signature="));
            boolean signed = query.startsWith("auth_key=app-1.key_2&") && query.endsWith(signature);
            bodies.add(JsonMapper.shared().readTree(exchange.getRequestBody()));
            exchange.sendResponseHeaders(limited ? 429 : signed ? 200 : 401, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Override
    public Broadcaster driver() {
        return driver("app-1.key_2:hush");
    }

    @Override
    public List<Arrival> arrivals(List<String> channels, int count, Runnable sending) {
        sending.run();
        return PusherBroadcasterTest.arrivalsIn(bodies);
    }

    @Test
    void subscriptionsAreSignedUnderTheKeysPublicPart() {
        assertThat(driver().grant(new ChannelGrant("1.2", "private-a", null)))
                .isEqualTo("{\"auth\":\"app-1.key_2:" + credentials.sign("1.2:private-a") + "\"}");
    }

    @Test
    void refusalsAndAMalformedKeyAreNamedWithoutTheSecret() {
        OutgoingBroadcast message = new OutgoingBroadcast(List.of("a"), "e", "{}", null);
        assertThatThrownBy(() -> driver("app-1.key_2:wrong").broadcast(message)).hasMessageContaining("401");
        limited = true;
        assertThatThrownBy(() -> driver().broadcast(message))
                .isInstanceOf(BroadcastException.class)
                .hasMessageContaining("429");
        assertThatThrownBy(() -> driver("hush"))
                .hasMessageContaining("app.name:secret")
                .hasMessageNotContaining("hush");
    }

    private Broadcaster driver(String key) {
        Map<String, Object> settings = Map.of(
                "ably.key",
                key,
                "ably.host",
                "127.0.0.1",
                "ably.scheme",
                "http",
                "ably.port",
                server.getAddress().getPort());
        return PusherBroadcaster.forAbly(
                new Binder(new MapConfigurationPropertySource(settings))
                        .bindOrCreate("ably", BroadcastConnectionSettings.class),
                Clock.systemUTC());
    }
}
