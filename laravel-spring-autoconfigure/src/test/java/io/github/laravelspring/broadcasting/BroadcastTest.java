package io.github.laravelspring.broadcasting;

import static io.github.laravelspring.Helpers.broadcast;
import static io.github.laravelspring.Helpers.event;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.broadcasting.fixtures.BroadcastApp;
import io.github.laravelspring.broadcasting.fixtures.Greeted;
import io.github.laravelspring.broadcasting.fixtures.Listener;
import io.github.laravelspring.broadcasting.fixtures.Post;
import io.github.laravelspring.broadcasting.fixtures.Said;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.events.Event;
import io.github.laravelspring.events.ShouldDispatchAfterCommit;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BroadcastTest extends OnTomcat {

    private List<OutgoingBroadcast> sent;
    private List<OutgoingBroadcast> spare;

    static class Recorders {
        final List<OutgoingBroadcast> sent = new CopyOnWriteArrayList<>();
        final List<OutgoingBroadcast> spare = new CopyOnWriteArrayList<>();

        Recorders(BroadcastManager manager) {
            manager.extend("log", settings -> sent::add);
            manager.extend("null", settings -> spare::add);
        }
    }

    record Published(Post post, int words) implements ShouldBroadcast, ShouldQueue {

        @Override
        public List<Channel> broadcastOn() {
            return List.of(new Channel("news"), new PresenceChannel("desk"), new Channel("news"));
        }

        @Override
        public boolean broadcastWhen() {
            return words > 0;
        }

        @Override
        public String broadcastQueue() {
            return "live";
        }

        @Override
        public int tries() {
            return 7;
        }
    }

    record Alarm(boolean afterCommit, List<String> broadcastVia) implements ShouldBroadcastNow {

        @Override
        public List<Channel> broadcastOn() {
            return List.of(new Channel("alarms"));
        }

        @Override
        public String broadcastAs() {
            return "alarm.rang";
        }
    }

    record Committed() implements ShouldBroadcastNow, ShouldDispatchAfterCommit {

        @Override
        public List<Channel> broadcastOn() {
            return List.of(new Channel("ledger"));
        }
    }

    @Override
    protected List<Class<?>> sources() {
        return List.of(DatabaseApp.Database.class, BroadcastApp.class, Recorders.class);
    }

    @Override
    protected List<String> settings() {
        return BroadcastApp.settings(TestDatabase.SQLITE.create());
    }

    @BeforeAll
    void recordTwoConnections() {
        Post.createTable();
        sent = context.getBean(Recorders.class).sent;
        spare = context.getBean(Recorders.class).spare;
        Route.post("posts", request -> Post.create("Mine").id);
    }

    @BeforeEach
    void forget() {
        sent.clear();
        spare.clear();
    }

    @Test
    void anEventSendsItsMembersAsTheyAreInTheWorker() {
        Post post = Model.withoutEvents(() -> Post.create("茶"));
        post.title = "Unsaved";

        event(new Published(post, 0));
        event(new Published(post, 12));

        assertThat(sent).singleElement().satisfies(message -> {
            assertThat(message.event()).isEqualTo("App\\Events\\Published");
            assertThat(message.channels()).containsExactly("news", "presence-desk");
            assertThat(message.data())
                    .contains("\"title\":\"茶\"", "\"words\":12")
                    .doesNotContain("hush");
        });
    }

    @Test
    void everyWayOfDispatchingBroadcastsOnceAndCallsListeners() {
        List<Said> heard = new ArrayList<>();
        Event.listen(Said.class, heard::add);

        event(new Said("a", "helper"));
        context.publishEvent(new Said("a", "spring"));
        broadcast(new Said("a", "facade"));
        Broadcast.via("log", "null").event(new Said("a", "both"));

        assertThat(heard).hasSize(4);
        assertThat(sent).hasSize(4);
        assertThat(spare).extracting(OutgoingBroadcast::data).containsExactly("{\"text\":\"both\"}");
    }

    @Test
    void toOthersNamesTheRequestsSocket() {
        browser.post("/say", "channel=a&text=anonymous");
        browser.header("X-Socket-ID", "12.34").post("/say", "channel=a&text=known");
        browser.post("/posts", "");
        browser.header("X-Socket-ID", "\"no id\"").post("/say", "channel=a&text=odd");

        assertThat(sent).extracting(OutgoingBroadcast::socket).containsExactly(null, "12.34", "12.34", null);
    }

    @Test
    void aTransactionHoldsBackAllButImmediateEvents() {
        DB.transaction(() -> {
            event(new Said("a", "queued"));
            event(new Alarm(true, List.of()));
            event(new Alarm(false, List.of("null")));
            Broadcast.via("null").event(new Committed());
            assertThat(sent).isEmpty();
            assertThat(spare).extracting(OutgoingBroadcast::event).containsExactly("alarm.rang");
        });
        assertThatThrownBy(() -> DB.transaction(() -> {
                    Post.create("Never");
                    throw new IllegalStateException("Roll back");
                }))
                .hasMessage("Roll back");

        assertThat(sent).extracting(OutgoingBroadcast::event).containsExactly("App\\Events\\Said", "alarm.rang");
        assertThat(spare).extracting(OutgoingBroadcast::event).containsExactly("alarm.rang", "App\\Events\\Committed");
    }

    @Test
    void aModelBroadcastsItsLifeEvenIfItIsGoneBeforeTheJobsRun() {
        Post.create("draft");
        Post post = DB.transaction(() -> {
            Post created = Post.create("First");
            created.update(Map.of("title", "Second"));
            created.delete();
            created.restore();
            created.forceDelete();
            return created;
        });

        assertThat(sent)
                .extracting(OutgoingBroadcast::event)
                .containsExactly(
                        "PostCreated",
                        "PostUpdated",
                        "PostTrashed",
                        "PostDeleted",
                        "PostUpdated",
                        "post.back",
                        "PostDeleted");
        assertThat(sent.get(0).channels()).containsExactly("private-App.Fixtures.Post." + post.id);
        assertThat(sent.get(0).data())
                .startsWith("{\"model\":{")
                .contains("First")
                .doesNotContain("hush");
    }

    @Test
    void aNotificationGoesToItsRecipientsChannelOrToARoute() {
        new Listener(7).notify(new Greeted());
        Notification.route("broadcast", List.of(new Channel("lobby"), new PresenceChannel("desk"), "inbox.1"))
                .notify(new Greeted());
        Notification.route("mail", "nobody@example.com").notify(new Greeted());

        assertThat(sent)
                .extracting(OutgoingBroadcast::channels)
                .containsExactly(
                        List.of("private-App.Fixtures.Listener.7"),
                        List.of("lobby", "presence-desk", "private-inbox.1"));
        assertThat(sent.get(0).data()).matches("\\{\"greeting\":\"你好\",\"id\":\"[\\w-]{36}\",\"type\":\"greeted\"}");
    }

    @Test
    void anUnknownConnectionIsRefusedAtDispatch() {
        assertThatThrownBy(() -> Broadcast.via("puhser").event(new Said("a", "b")))
                .hasMessageContaining("Did you mean 'pusher'?");
    }
}
