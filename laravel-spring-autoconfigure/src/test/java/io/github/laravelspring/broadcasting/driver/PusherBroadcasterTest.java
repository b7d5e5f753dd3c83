package io.github.laravelspring.broadcasting.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.github.laravelspring.broadcasting.BroadcastConnectionSettings;
import io.github.laravelspring.broadcasting.BroadcastException;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.BroadcasterContract;
import io.github.laravelspring.broadcasting.ChannelGrant;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The key, the secret and the signatures are those of the worked examples in Pusher's documentation. */
class PusherBroadcasterTest implements BroadcasterContract {

    private static final String KEY = "278d425bdf160c739803";
    private static final String SECRET = "7ad3773142a6692b25b8";
    private static final OutgoingBroadcast EXAMPLE =
            new OutgoingBroadcast(List.of("project-3"), "foo", "{\"some\":\"data\"}", null);

    private final List<String> urls = new CopyOnWriteArrayList<>();
    private final List<JsonNode> bodies = new CopyOnWriteArrayList<>();
    private volatile int status = 200;
    private HttpServer server;
    private Broadcaster driver;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            urls.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            bodies.add(JsonMapper.shared().readTree(exchange.getRequestBody()));
            byte[] reply = (status == 200 ? "" : "The data is\ntoo large").getBytes(UTF_8);
            exchange.sendResponseHeaders(status, reply.length == 0 ? -1 : reply.length);
            exchange.getResponseBody().write(reply);
            exchange.close();
        });
        server.start();
        driver = driver(Duration.ofMinutes(1));
    }

    private Broadcaster driver(Duration timeout) {
        int port = server.getAddress().getPort();
        return new PusherBroadcaster(
                new BroadcastConnectionSettings(
                        null, "3", KEY, SECRET, "mt1", "127.0.0.1", port, "http", timeout, null, "", Map.of()),
                Clock.fixed(Instant.ofEpochSecond(1353088179), ZoneOffset.UTC));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Override
    public Broadcaster driver() {
        return driver;
    }

    @Override
    public List<Arrival> arrivals(List<String> channels, int count, Runnable sending) {
        sending.run();
        return arrivalsIn(bodies);
    }

    static List<Arrival> arrivalsIn(List<JsonNode> bodies) {
        return bodies.stream()
                .flatMap(body -> body.get("channels")
                        .valueStream()
                        .map(channel -> new Arrival(
                                channel.asString(),
                                body.get("name").asString(),
                                JsonMapper.shared().readTree(body.get("data").asString()))))
                .toList();
    }

    @Test
    void theRequestIsThePublishedExample() {
        driver.broadcast(EXAMPLE);

        assertThat(urls)
                .containsExactly("POST /apps/3/events?auth_key=" + KEY + "&auth_timestamp=1353088179&auth_version=1.0"
                        + "&body_md5=ec365a775a4cd0599faeb73354201b6f"
                        + "&auth_signature=da454824c97ba181a32ccc17a72625ba02771f50b50e1e7430e47a1f3f457e6c");
    }

    @Test
    void subscriptionsAreSignedAsInThePublishedExamples() {
        String member = "{\"user_id\":10,\"user_info\":{\"name\":\"Mr. Pusher\"}}";

        assertThat(driver.grant(new ChannelGrant("1234.1234", "private-foobar", null)))
                .isEqualTo(
                        "{\"auth\":\"" + KEY + ":58df8b0c36d6982b82c3ecf6b4662e34fe8c25bba48f5369f135bf843651c3a4\"}");
        assertThat(driver.grant(new ChannelGrant("1234.1234", "presence-foobar", member)))
                .contains(":afaed3695da2ffd16931f457e338e6c9f2921fa133ce7dac49f529792be6304c\",\"channel_data\":");
    }

    @Test
    void manyChannelsAreSplitAndOnlyARealSocketIsNamed() {
        List<String> channels =
                IntStream.range(0, 101).mapToObj(number -> "c" + number).toList();

        driver.broadcast(new OutgoingBroadcast(channels, "e", "{}", "1.2"));
        driver.broadcast(new OutgoingBroadcast(List.of("c"), "e", "{}", "undefined"));

        assertThat(bodies)
                .extracting(body -> body.get("channels").size() + " "
                        + body.path("socket_id").asString("none"))
                .containsExactly("100 1.2", "1 1.2", "1 none");
    }

    @Test
    @Timeout(30)
    void theTimeoutCoversAnAnswerThatStalls() {
        server.createContext("/apps", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, 2);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
        });

        assertThatThrownBy(() -> driver(Duration.ofSeconds(1)).broadcast(EXAMPLE))
                .hasMessageContaining("did not answer in 1000 ms");
    }

    @Test
    void failuresNameTheirCauseAndNoSecret() {
        assertThatThrownBy(() -> driver.broadcast(new OutgoingBroadcast(List.of("a b"), "e", "{}", null)))
                .hasMessageContaining("\"a b\" is no channel name");
        status = 413;
        assertThatThrownBy(() -> driver.broadcast(EXAMPLE))
                .hasMessage("127.0.0.1 refused the broadcast with status 413: The data is too large");
        server.stop(0);
        assertThatThrownBy(() -> driver.broadcast(EXAMPLE))
                .isInstanceOf(BroadcastException.class)
                .hasMessageContaining("could not be reached")
                .hasMessageNotContaining("auth_");
    }
}
