package io.github.laravelspring.broadcasting.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.broadcasting.Broadcast;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.BroadcasterContract;
import io.github.laravelspring.broadcasting.fixtures.BroadcastApp;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.RealLaravel;
import io.github.laravelspring.testsupport.TestRedis;
import io.github.laravelspring.testsupport.WebApp;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RedisBroadcasterTest implements BroadcasterContract {

    private final String prefix = "test-" + UUID.randomUUID() + "_";

    @AutoClose
    private ConfigurableApplicationContext context;

    private record Publication(String channel, JsonNode message) {}

    @BeforeAll
    void start() {
        TestRedis.require();
        context = WebApp.start(
                BroadcastApp.settings(
                        "laravel.broadcasting.default=redis",
                        "laravel.broadcasting.connections.redis.prefix=" + prefix),
                BroadcastApp.class,
                TestRedis.class);
    }

    @Override
    public Broadcaster driver() {
        return Broadcast.connection("redis");
    }

    @Override
    public List<Arrival> arrivals(List<String> channels, int count, Runnable sending) {
        return publications(channels, count, sending).stream()
                .map(published -> new Arrival(
                        published.channel().substring(prefix.length()),
                        published.message().get("event").asString(),
                        ((ObjectNode) published.message().get("data")).without("socket")))
                .toList();
    }

    @Test
    void theMessageIsWhatLaravelPublishes() {
        JsonNode laravel = RealLaravel.run("""
                $redis = new class implements Illuminate\\Contracts\\Redis\\Factory {
                    public $call;
                    public function connection($name = null) { return $this; }
                    public function eval($script, $keys, ...$arguments) { $this->call = $arguments; }
                };
                (new Illuminate\\Broadcasting\\Broadcasters\\RedisBroadcaster($redis, null, $input))->broadcast(
                    ['private-inbox.1'], 'App\\Events\\Said', ['text' => '茶', 'socket' => 'aB_c-1']);
                return $redis->call;
                """, prefix);

        List<Publication> ours = publications(
                List.of("private-inbox.1"),
                1,
                () -> new Browser(context)
                        .header("X-Socket-ID", "aB_c-1")
                        .post("/say", "channel=private-inbox.1&text=茶"));

        assertThat(ours)
                .containsExactly(new Publication(
                        laravel.get(1).asString(),
                        JsonMapper.shared().readTree(laravel.get(0).asString())));
    }

    @Test
    void aRelayingServerIsAnsweredInItsOwnFormat() {
        Browser browser = new Browser(context).header("X-User", "1");

        assertThat(browser.post("/broadcasting/auth", "channel_name=" + prefix + "private-inbox.1")
                        .body())
                .isEqualTo("true");
        assertThat(browser.post("/broadcasting/auth", "channel_name=presence-room.a")
                        .body())
                .isEqualTo("{\"channel_data\":{\"user_id\":\"1\",\"user_info\":{\"name\":\"User 1\"}}}");
    }

    private List<Publication> publications(List<String> channels, int count, Runnable sending) {
        List<Publication> seen = new CopyOnWriteArrayList<>();
        try (RedisConnection connection =
                context.getBean(RedisConnectionFactory.class).getConnection()) {
            connection.subscribe(
                    (message, pattern) -> seen.add(new Publication(
                            new String(message.getChannel(), UTF_8),
                            JsonMapper.shared().readTree(message.getBody()))),
                    channels.stream()
                            .map(channel -> (prefix + channel).getBytes(UTF_8))
                            .toArray(byte[][]::new));
            sending.run();
            await().atMost(Duration.ofMinutes(1)).until(() -> seen.size() >= count);
        }
        return seen;
    }
}
