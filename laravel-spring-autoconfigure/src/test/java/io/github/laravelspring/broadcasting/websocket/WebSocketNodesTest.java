package io.github.laravelspring.broadcasting.websocket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.broadcasting.BroadcastException;
import io.github.laravelspring.broadcasting.fixtures.BroadcastApp;
import io.github.laravelspring.broadcasting.fixtures.PusherClient;
import io.github.laravelspring.broadcasting.fixtures.Said;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.TravellingClock;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OwnServer;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.WebApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** Two nodes and a worker, on a Redis of their own, which the test starts late and takes away. */
class WebSocketNodesTest {

    private static final String ROOM = "presence-room.a";

    private final int port = OwnServer.freePort();
    private final List<ConfigurableApplicationContext> contexts = new ArrayList<>();
    private Process redis;

    @TempDir
    Path folder;

    static class OwnRedis {
        @Bean
        LettuceConnectionFactory redisConnections(Environment environment) {
            return new LettuceConnectionFactory("127.0.0.1", environment.getRequiredProperty("redis-port", int.class));
        }
    }

    @AfterEach
    void stop() {
        contexts.forEach(ConfigurableApplicationContext::close);
        if (redis != null) {
            redis.destroy();
        }
    }

    @Test
    void nodesShareEventsAndMembersAndRecoverFromOutages() throws Exception {
        Path program = Prerequisites.requireProgram("redis-server");
        ConfigurableApplicationContext east = start("servlet");
        ConfigurableApplicationContext west = start("servlet");
        PusherClient ada = PusherClient.connect(east);
        PusherClient bo = PusherClient.connect(west);
        ada.join(ROOM, 1);
        assertThat(bo.join(ROOM, 2).at("/presence/count").asInt()).isEqualTo(1);
        assertThatThrownBy(() -> say(east, "lost")).isInstanceOf(BroadcastException.class);

        startRedis(program);
        assertThat(ada.nextData("pusher_internal:member_added")
                        .at("/user_info/name")
                        .asString())
                .isEqualTo("User 2");
        bo.next("pusher_internal:member_added");

        new Browser(east).header("X-Socket-ID", bo.id()).post("/say", "channel=" + ROOM + "&text=not for Bo");
        assertThat(ada.nextSaid()).isEqualTo("not for Bo");
        say(start("none"), "from a worker");
        assertThat(List.of(ada.nextSaid(), bo.nextSaid())).containsOnly("from a worker");
        bo.send("client-typing", ROOM, Map.of());
        assertThat(ada.next("client-typing").get("user_id").asString()).isEqualTo("2");

        redis.destroyForcibly().waitFor();
        TravellingClock clock =
                (TravellingClock) east.getBean(Application.class).clock();
        clock.freezeAt(clock.instant().plusSeconds(60));
        ada.next("pusher_internal:member_removed");
        startRedis(program);
        ada.next("pusher_internal:member_added");

        west.close();
        assertThat(bo.closeCode()).isEqualTo(4100);
        ada.next("pusher_internal:member_removed");
    }

    private static void say(ApplicationContext node, String text) {
        node.publishEvent(new Said(ROOM, text));
    }

    private void startRedis(Path program) throws IOException {
        redis = new ProcessBuilder(
                        program.toString(), "--bind", "127.0.0.1", "--port", String.valueOf(port), "--save", "")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private ConfigurableApplicationContext start(String webType) {
        ConfigurableApplicationContext context = WebApp.start(
                BroadcastApp.settings(
                        "redis-port=" + port,
                        "spring.main.web-application-type=" + webType,
                        "laravel.broadcasting.websocket.enabled=true",
                        "laravel.broadcasting.websocket.activity-timeout=1h",
                        "laravel.broadcasting.websocket.redis.enabled=true"),
                BroadcastApp.class,
                OwnRedis.class);
        contexts.add(context);
        return context;
    }
}
