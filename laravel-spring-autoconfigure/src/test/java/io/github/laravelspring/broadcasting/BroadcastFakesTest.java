package io.github.laravelspring.broadcasting;

import static io.github.laravelspring.Helpers.event;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.broadcasting.autoconfigure.LaravelBroadcastAutoConfiguration;
import io.github.laravelspring.broadcasting.fixtures.Listener;
import io.github.laravelspring.broadcasting.fixtures.Post;
import io.github.laravelspring.broadcasting.fixtures.Said;
import io.github.laravelspring.events.Event;
import io.github.laravelspring.events.autoconfigure.LaravelEventsAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.notifications.BroadcastMessage;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.autoconfigure.LaravelNotificationAutoConfiguration;
import io.github.laravelspring.queue.Queue;
import io.github.laravelspring.queue.QueueFake;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class BroadcastFakesTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelEventsAutoConfiguration.class,
                    LaravelQueueAutoConfiguration.class,
                    LaravelBroadcastAutoConfiguration.class,
                    LaravelNotificationAutoConfiguration.class));

    record Pinged() implements Notification {

        @Override
        public List<String> via(Notifiable notifiable) {
            return List.of("broadcast");
        }

        @Override
        public BroadcastMessage toBroadcast(Notifiable notifiable) {
            return new BroadcastMessage(Map.of()).onConnection("null").onQueue("pings");
        }
    }

    record Unaddressed(List<Channel> broadcastOn) implements ShouldBroadcast {}

    @Test
    void theFakeCountsNoEventThatNamesNoChannel() {
        runner.run(context -> {
            Broadcast.fake();
            event(new Unaddressed(List.of()));

            Broadcast.assertNothingBroadcast();
            assertThatThrownBy(() -> Broadcast.assertBroadcast(Unaddressed.class))
                    .isInstanceOf(AssertionError.class);
        });
    }

    @Test
    void theFakeRecordsAndExplains() {
        runner.run(context -> {
            Broadcast.fake();
            Broadcast.assertNothingBroadcast();
            event(new Said("private-inbox.1", "Hello"));

            Broadcast.assertBroadcast(Said.class, said -> said.text().equals("Hello"));
            Broadcast.assertBroadcastOn(new PrivateChannel("inbox.1"), Said.class);
            assertThatThrownBy(() -> Broadcast.assertBroadcastOn(new Channel("inbox.1"), Said.class))
                    .hasMessage("Expected Said on inbox.1. Broadcast: [App\\Events\\Said on [private-inbox.1]].");
            assertThatThrownBy(() -> Broadcast.assertNotBroadcast(Said.class)).isInstanceOf(AssertionError.class);
            assertThatThrownBy(Broadcast::assertNothingBroadcast).isInstanceOf(AssertionError.class);
        });
    }

    @Test
    void aFakedEventIsNotBroadcast() {
        runner.run(context -> {
            Broadcast.fake();
            Event.fake();
            Broadcast.via("null").event(new Said("a", "b"));

            Event.assertDispatched(Said.class);
            Broadcast.assertNothingBroadcast();
        });
    }

    @Test
    void theJobTakesItsPlaceAndOptionsFromTheEventOrTheMessage() {
        runner.run(context -> {
            QueueFake queue = Queue.fake();
            event(new BroadcastTest.Published(new Post(), 1));
            new Listener(1).notify(new Pinged());
            event(new BroadcastTest.Alarm(false, List.of("null")));

            assertThat(queue.dispatches())
                    .extracting(dispatch -> dispatch.connection() + " " + dispatch.queue() + " "
                            + dispatch.job().tries())
                    .containsExactly("null live 7", "null pings -1");
        });
    }
}
