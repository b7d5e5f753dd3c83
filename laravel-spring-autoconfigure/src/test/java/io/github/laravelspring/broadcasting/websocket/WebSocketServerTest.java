package io.github.laravelspring.broadcasting.websocket;

import static io.github.laravelspring.Helpers.event;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.broadcasting.Broadcast;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.BroadcasterContract;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.fixtures.BroadcastApp;
import io.github.laravelspring.broadcasting.fixtures.Greeted;
import io.github.laravelspring.broadcasting.fixtures.Listener;
import io.github.laravelspring.broadcasting.fixtures.PusherClient;
import io.github.laravelspring.broadcasting.fixtures.Said;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.internal.TravellingClock;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.Prerequisites;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class WebSocketServerTest extends OnTomcat implements BroadcasterContract {

    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final List<PusherClient> clients = new ArrayList<>();
    private TravellingClock clock;

    @Override
    protected List<Class<?>> sources() {
        return List.of(BroadcastApp.class);
    }

    @Override
    protected List<String> settings() {
        return BroadcastApp.settings(
                "laravel.broadcasting.websocket.enabled=true",
                "laravel.broadcasting.websocket.allowed-origins=https://*.friend.example",
                "laravel.broadcasting.websocket.max-backlog=1MB",
                "laravel.broadcasting.websocket.max-channels=3",
                "laravel.broadcasting.websocket.client-events-per-second=2");
    }

    @BeforeEach
    void stopTheClock() {
        clock = (TravellingClock) App.current().clock();
        clock.freezeAt(clock.instant());
    }

    @AfterEach
    void everySocketIsForgotten() {
        clients.forEach(PusherClient::close);
        clients.clear();
        awaitConnections(0);
    }

    @Override
    public Broadcaster driver() {
        return Broadcast.connection(null);
    }

    @Override
    public List<Arrival> arrivals(List<String> channels, int count, Runnable sending) {
        PusherClient client = connect();
        channels.forEach(client::listen);
        sending.run();
        return Stream.generate(client::next)
                .limit(count)
                .map(frame -> new Arrival(
                        frame.get("channel").asString(),
                        frame.get("event").asString(),
                        JsonMapper.shared().readTree(frame.get("data").asString())))
                .toList();
    }

    @Test
    void stockEchoHearsEverything() throws Exception {
        Path packages = Path.of("target", "npm", "node_modules").toAbsolutePath();
        Prerequisites.require(Files.exists(packages.resolve("laravel-echo")), "laravel-echo, which -Pnpm installs,");
        Route.post("greet", request -> {
            new Listener(1).notify(new Greeted());
            return "greeted";
        });
        ProcessBuilder command = new ProcessBuilder(
                        Prerequisites.requireProgram("node").toString(), "src/test/node/echo.cjs", browser.root())
                .redirectErrorStream(true);
        command.environment().put("NODE_PATH", packages.toString());

        String output = new String(command.start().getInputStream().readAllBytes(), UTF_8);

        assertThat(output.lines())
                .containsExactly(
                        "public: 大家好",
                        "private: for Ada",
                        "refused: 403",
                        "notification: greeted 你好",
                        "here: User 1",
                        "here: User 1,User 2",
                        "joining: User 2",
                        "whisper: typing from 2",
                        "to others: from Bo; then Bo hears: from Ada",
                        "leaving: User 2");
    }

    @Test
    void onlyASignatureForThisSocketChannelAndMemberIsAccepted() {
        PusherClient owner = connect();
        PusherClient other = connect();
        List<Object> attempts = List.of(
                Map.of("channel", "private-inbox.1"),
                owner.permit("private-inbox.1", 1),
                other.permit("private-inbox.2", 2).put("channel", "private-inbox.1"),
                other.permit("presence-room.a", 2).put("channel_data", "{\"user_id\":\"1\"}"));

        for (Object attempt : attempts) {
            other.send("pusher:subscribe", null, attempt);
            assertThat(other.nextData("pusher:subscription_error").get("status").asInt())
                    .isEqualTo(401);
        }
        owner.join("private-inbox.1", 1);
        event(new Said("private-inbox.1", "secret"));

        assertThat(owner.nextSaid()).isEqualTo("secret");
        other.assertNothingMore();
    }

    @Test
    void aForeignOriginOrKeyCannotConnect() {
        assertThatThrownBy(() -> new PusherClient(context, "app", "https://friend.example.org"))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refusal ->
                                assertThat(refusal.getResponse().statusCode()).isEqualTo(403));
        assertThat(new PusherClient(context, "wrong", browser.root()).closeCode())
                .isEqualTo(4001);
        try (PusherClient friend = new PusherClient(context, "app", "https://www.friend.example")) {
            friend.next("pusher:connection_established");
        }
        assertThat(browser.get("/app/app").status()).as("without an upgrade").isEqualTo(404);
    }

    @Test
    void aUserWithTwoTabsJoinsOnceAndLeavesWithTheLast() {
        PusherClient watcher = connect();
        PusherClient firstTab = connect();
        PusherClient secondTab = connect();
        watcher.join("presence-room.a", 1);

        firstTab.join("presence-room.a", 2);
        assertThat(secondTab.join("presence-room.a", 2).at("/presence/ids")).hasToString("[\"1\",\"2\"]");
        firstTab.send("pusher:unsubscribe", null, Map.of("channel", "presence-room.a"));
        firstTab.assertNothingMore();

        watcher.next("pusher_internal:member_added");
        watcher.assertNothingMore();
        secondTab.close();
        assertThat(watcher.nextData("pusher_internal:member_removed")).hasToString("{\"user_id\":\"2\"}");
        firstTab.assertNothingMore();
    }

    @Test
    void clientEventsNeedAJoinedPrivateChannelAndAreLimited() {
        PusherClient sender = connect().listen("news");
        PusherClient receiver = connect().listen("news");
        receiver.join("private-room.a", 1);

        sender.send("client-typing", "news", Map.of());
        sender.send("client-typing", "private-room.a", Map.of());
        sender.next("pusher:error");
        sender.next("pusher:error");
        sender.join("private-room.a", 2);
        sender.send("App\\Events\\Said", "private-room.a", Map.of());
        sender.next("pusher:error");
        for (int count = 0; count < 3; count++) {
            sender.sendText(
                    "{\"event\":\"client-typing\",\"channel\":\"private-room.a\",\"data\":[\"\\ud800\"]}", true);
        }

        assertThat(sender.nextData("pusher:error").get("message").asString()).contains("2 events a second");
        assertThat(receiver.nextData("client-typing"))
                .as("half a surrogate pair")
                .hasToString("[\"?\"]");
        receiver.next("client-typing");
        receiver.assertNothingMore();
    }

    @Test
    void malformedMessagesLeaveTheSocketOpen() {
        PusherClient client = connect();
        String valid = "{\"event\":\"pusher:subscribe\",\"data\":{\"channel\":\"private-a\",\"auth\":\"x\"}}";
        List<String> messages = new ArrayList<>(List.of("", "null", "[".repeat(5_000), "{\"event\":{}}"));
        Random random = new Random(20);
        for (int count = 0; count < 100; count++) {
            int start = random.nextInt(valid.length());
            messages.add(
                    valid.substring(0, start) + "\"{}[]:,1茶".charAt(random.nextInt(9)) + valid.substring(start + 1));
        }

        for (String message : messages) {
            client.sendText(message, true);
            assertThat(client.next().get("event").asString())
                    .as(message)
                    .isIn("pusher:error", "pusher:subscription_error", "pusher_internal:subscription_succeeded");
        }
        client.assertNothingMore();
    }

    @Test
    void sizesAndChannelsAreLimited() {
        PusherClient client = connect().listen("a").listen("b").listen("c").listen("c");
        client.send("pusher:subscribe", null, Map.of("channel", "d"));
        assertThat(client.nextData("pusher:subscription_error").get("status").asInt())
                .isEqualTo(429);

        client.send("pusher:ping", null, "茶".repeat(21_000));
        client.next("pusher:pong");
        client.sendText("茶".repeat(21_000), false);
        client.sendText("茶".repeat(1_000), true);

        assertThat(client.closeCode()).isEqualTo(1009);
    }

    @Test
    void slowSocketsAreDroppedWhileTheOthersCarryOn() {
        Stream.generate(this::connect)
                .limit(10)
                .forEach(stalled -> stalled.listen("news").stopReading());
        PusherClient reader = connect().listen("news");
        OutgoingBroadcast bulk =
                new OutgoingBroadcast(List.of("news"), "bulk", "[\"" + "x".repeat(20_000) + "\"]", null);

        for (int round = 0; round < 1_000 && server().connections() > 1; round++) {
            Collections.nCopies(10, bulk).forEach(driver()::broadcast);
            Collections.nCopies(10, "bulk").forEach(reader::next);
        }

        awaitConnections(1);
        reader.assertNothingMore();
    }

    @Test
    void burstsFromSeveralThreadsArriveWholeAndInEachThreadsOrder() {
        PusherClient reader = connect().listen("news");
        List<String> senders = List.of("a", "b", "c");
        int count = Prerequisites.size(1_000, 3_000);
        Broadcaster driver = driver();

        senders.parallelStream()
                .forEach(sender -> IntStream.range(0, count)
                        .forEach(number -> driver.broadcast(
                                new OutgoingBroadcast(List.of("news"), sender, "[" + number + "]", null))));

        Map<String, Integer> seen = new HashMap<>();
        for (int total = 0; total < senders.size() * count; total++) {
            JsonNode frame = reader.next();
            int expected = seen.merge(frame.get("event").asString(), 1, Integer::sum) - 1;
            assertThat(frame.get("data").asString()).isEqualTo("[" + expected + "]");
        }
        reader.assertNothingMore();
    }

    @Test
    void aSilentClientIsPingedAndThenDropped() {
        PusherClient silent = connect();
        PusherClient lively = connect();

        clock.freezeAt(clock.instant().plusSeconds(31));
        silent.next("pusher:ping");
        lively.next("pusher:ping");
        lively.send("pusher:pong", null, Map.of());
        lively.assertNothingMore();
        clock.freezeAt(clock.instant().plusSeconds(31));

        assertThat(silent.closeCode()).isEqualTo(4201);
        lively.next("pusher:ping");
    }

    private PusherClient connect() {
        PusherClient client = PusherClient.connect(context);
        clients.add(client);
        return client;
    }

    private WebSocketServer server() {
        return context.getBean(WebSocketServer.class);
    }

    private void awaitConnections(int count) {
        await().atMost(MINUTE).until(() -> server().connections() == count);
    }
}
