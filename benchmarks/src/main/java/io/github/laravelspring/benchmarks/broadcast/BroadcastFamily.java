package io.github.laravelspring.benchmarks.broadcast;

import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import io.github.laravelspring.broadcasting.Broadcast;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.Assert;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;

/** Events to many sockets on one channel. Both sides share one Tomcat, and a thread of this JVM plays the browsers. */
public final class BroadcastFamily implements Family {

    private static final int SOCKETS = 1_000;
    private static final int EVENTS_A_ROUND = 50;
    private static final PriceChanged EVENT = new PriceChanged("OOLONG", 1250);

    private final List<Audience> audiences = new ArrayList<>();
    private ConfigurableApplicationContext context;

    @Override
    public String name() {
        return "broadcast";
    }

    @Override
    public int warmUpRounds() {
        return 4;
    }

    @Override
    public int measuredRounds() {
        return 9;
    }

    @Override
    public List<Comparison> prepare() {
        context = start();
        try {
            Side ours = new Side(audienceAt("/app/app"), Broadcast::event);
            Side bare = new Side(audienceAt("/bare"), context.getBean(BareHandler.class)::broadcast);
            String frame = ours.sample();
            Assert.state(frame.equals(bare.sample()), "The two sides send different frames.");
            int bytes = frame.length();
            return List.of(
                    new Comparison(
                            "broadcast-fanout",
                            () -> ours.measure(bytes, EVENTS_A_ROUND),
                            () -> bare.measure(bytes, EVENTS_A_ROUND)),
                    new Comparison("broadcast-single", () -> ours.measure(bytes, 1), () -> bare.measure(bytes, 1)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        try {
            for (Audience audience : audiences) {
                audience.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            if (context != null) {
                context.close();
            }
        }
    }

    private record Side(Audience audience, Consumer<PriceChanged> sender) {

        String sample() throws IOException {
            sender.accept(EVENT);
            return audience.nextFrame();
        }

        /** A burst starts when the last socket has all of the one before. */
        double measure(long frameBytes, int burst) {
            long start = System.nanoTime();
            for (int sent = 0; sent < EVENTS_A_ROUND; sent += burst) {
                deliver(frameBytes, burst);
            }
            return SOCKETS * EVENTS_A_ROUND * 1e9 / (System.nanoTime() - start);
        }

        private void deliver(long frameBytes, int events) {
            CompletableFuture<Void> sending = CompletableFuture.runAsync(
                    () -> Collections.nCopies(events, EVENT).forEach(sender));
            try {
                audience.read(frameBytes * events);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            sending.join();
        }
    }

    private Audience audienceAt(String path) throws IOException {
        int port = context.getEnvironment().getRequiredProperty("local.server.port", int.class);
        Audience audience = new Audience(port, path, SOCKETS);
        audiences.add(audience);
        return audience;
    }

    /** The audience answers no pings, so it is given an hour. */
    private static ConfigurableApplicationContext start() {
        return new SpringApplicationBuilder(SocketsApp.class)
                .bannerMode(Banner.Mode.OFF)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "spring.autoconfigure.exclude=" + DataSourceAutoConfiguration.class.getName(),
                        "laravel.broadcasting.websocket.enabled=true",
                        "laravel.broadcasting.websocket.activity-timeout=1h",
                        "logging.level.root=error")
                .run();
    }

    @EnableAutoConfiguration
    @EnableWebSocket
    static class SocketsApp {

        @Bean
        BareHandler bareHandler() {
            return new BareHandler();
        }

        @Bean
        WebSocketConfigurer bareEndpoint(BareHandler handler) {
            return registry -> registry.addHandler(handler, "/bare");
        }
    }
}
