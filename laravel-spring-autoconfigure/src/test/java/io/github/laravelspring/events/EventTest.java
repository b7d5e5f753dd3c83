package io.github.laravelspring.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.OpenTransaction;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.Models;
import io.github.laravelspring.events.autoconfigure.LaravelEventsAutoConfiguration;
import io.github.laravelspring.events.listeners.Inventory;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.queue.Journal;
import io.github.laravelspring.testsupport.TestDatabase;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.event.EventListener;

class EventTest {

    private final Journal journal = new Journal();
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelEventsAutoConfiguration.class,
                    LaravelConsoleAutoConfiguration.class))
            .withBean(Journal.class, () -> journal);

    interface OrderEvent {}

    record Placed(int id) implements OrderEvent {}

    record Shipped(int id) implements OrderEvent, ShouldDispatchAfterCommit {}

    record SpringListener(Journal journal) {
        @EventListener
        void on(OrderEvent event) {
            journal.add("spring " + event);
        }
    }

    record Audit(Journal journal) {
        boolean handle(Placed event) {
            journal.add("audit " + event.id());
            return event.id() > 0;
        }
    }

    record Late(Journal journal) implements ShouldHandleEventsAfterCommit {
        void handle(Placed event) {
            journal.add("late");
        }
    }

    @Test
    void bothKindsOfListenerHearBothKindsOfDispatchOnce() {
        runner.withBean(SpringListener.class).run(context -> {
            Event.listen(OrderEvent.class, event -> journal.add("ours " + event));

            Event.dispatch(new Placed(1));
            context.publishEvent(new Placed(2));
            Event.dispatchUnless(true, new Placed(3));

            assertThat(journal.entries())
                    .containsExactlyInAnyOrder(
                            "ours Placed[id=1]", "spring Placed[id=1]", "ours Placed[id=2]", "spring Placed[id=2]");
        });
    }

    @Test
    void returningFalseStopsLaterListeners() {
        runner.run(context -> {
            Event.intercept(Placed.class, event -> event.id() < 9);
            Event.listen(Placed.class, Audit.class);
            Event.listen(Placed.class, event -> journal.add("last"));

            Stream.of(9, 0, 1).map(Placed::new).forEach(Event::dispatch);

            assertThat(journal.entries()).containsExactly("audit 0", "audit 1", "last");
            assertThatThrownBy(() -> Event.listen(Shipped.class, Audit.class))
                    .hasMessageContaining("no method handle that takes a Shipped");
        });
    }

    @Test
    void patternsMatchNamesAndClasses() {
        runner.run(context -> {
            Event.listen("order.*", (name, payload) -> journal.add(name + payload));
            Event.listen("*$Placed", (name, payload) -> journal.add(payload.toString()));

            Event.dispatch("order.paid", 1, "EUR");
            Event.dispatch("order.lost");
            Event.dispatch("user.left");
            Event.dispatch(new Placed(1));

            assertThat(journal.entries()).containsExactly("order.paid[1, EUR]", "order.lost[]", "[Placed[id=1]]");
        });
    }

    @AutoConfigurationPackage
    static class ThisPackage {}

    @Test
    void listenersAreDiscoveredButSpringsAreLeftToSpring() {
        runner.withUserConfiguration(ThisPackage.class)
                .withBean(Inventory.class)
                .run(context -> {
                    Event.listen(Inventory.Received.class, Inventory.class);
                    Event.dispatch(new Inventory.Received("tea"));
                    Event.dispatch(new Inventory.Sold("tea"));

                    assertThat(journal.entries())
                            .containsExactlyInAnyOrder("received tea", "sold tea in en", "Spring's own");
                    assertThat(Artisan.call("event:list", "--event=Sold").output())
                            .contains("Inventory@handleSale")
                            .doesNotContain("Received");
                });
        runner.withPropertyValues("laravel.events.discover-within=io.github.*.events.listeners")
                .run(context -> Event.assertListening(Inventory.Sold.class, Inventory.class));
        runner.withUserConfiguration(ThisPackage.class)
                .withPropertyValues("laravel.events.discover=false")
                .run(context ->
                        assertThat(Event.hasListeners(Inventory.Sold.class)).isFalse());
    }

    record Subscriber(Journal journal) implements EventSubscriber {
        @Override
        public void subscribe(Dispatcher events) {
            events.listen(Placed.class, event -> journal.add("subscribed"));
        }
    }

    static class Provider extends EventServiceProvider {
        @Override
        public Map<Class<?>, List<Class<?>>> listen() {
            return Map.of(Placed.class, List.of(Audit.class));
        }

        @Override
        public List<Class<?>> subscribe() {
            return List.of(Subscriber.class);
        }
    }

    @Test
    void aProviderListsListenersAndSubscribers() {
        runner.withBean(Provider.class).run(context -> Event.dispatch(new Placed(1)));

        assertThat(journal.entries()).containsExactly("audit 1", "subscribed");
    }

    @Test
    void deferredEventsFollowTheirBlockOrVanishWithItsException() {
        runner.withBean(SpringListener.class).run(context -> {
            Event.defer(
                    () -> {
                        Event.defer(() -> Event.dispatch(new Placed(1)));
                        Event.dispatch(new Shipped(2));
                        journal.add("end of block");
                    },
                    Placed.class);
            assertThatThrownBy(() -> Event.defer(() -> {
                        Event.dispatch(new Placed(3));
                        throw new IllegalStateException();
                    }))
                    .isInstanceOf(IllegalStateException.class);

            assertThat(journal.entries())
                    .containsExactly("spring Shipped[id=2]", "end of block", "spring Placed[id=1]");
        });
    }

    public static class Parcel extends Model<Parcel> {
        public Long id;
    }

    @Test
    void eventsWaitForTransactionsAndModelEventsForDeferringBlocks() {
        TestDatabase.H2
                .runner()
                .withConfiguration(AutoConfigurations.of(LaravelEventsAutoConfiguration.class))
                .withBean(Journal.class, () -> journal)
                .run(context -> {
                    Event.listen(Shipped.class, event -> journal.add("shipped " + event.id()));
                    Event.listen(Placed.class, Late.class);
                    DB.transaction(() -> {
                        Event.dispatch(new Shipped(1));
                        context.publishEvent(new Placed(1));
                        journal.add("commit");
                    });
                    try (OpenTransaction undone = DB.beginTransaction()) {
                        Event.dispatch(new Shipped(2));
                    }
                    Schema.create("parcels", table -> {
                        table.id();
                        table.timestamps();
                    });
                    Models.of(Parcel.class)
                            .creating(parcel -> journal.add("creating"))
                            .created(parcel -> journal.add("created"));
                    Event.defer(() -> journal.add("saved " + new Parcel().save()), List.of("eloquent.created: *"));

                    assertThat(journal.entries())
                            .containsExactly("commit", "shipped 1", "late", "creating", "saved true", "created");
                });
    }

    @Test
    void theFakeRecordsInPlaceOfListeners() {
        runner.withBean(SpringListener.class).run(context -> {
            Event.fakeFor(() -> Event.dispatch(new Placed(1))).assertDispatched(Placed.class);
            Event.dispatch(new Placed(2));
            Event.fake().except(Shipped.class);
            Event.assertNothingDispatched();

            Event.dispatch(new Placed(3));
            Event.dispatch(new Shipped(4));
            Event.dispatch("order.paid");

            Event.assertDispatchedOnce(Placed.class);
            Event.assertDispatched(Placed.class, event -> event.id() == 3);
            Event.assertDispatched("order.paid");
            Event.assertNotDispatched(Shipped.class);
            assertThat(journal.entries()).containsExactly("spring Placed[id=2]", "spring Shipped[id=4]");
            assertThatThrownBy(() -> Event.assertDispatched(Placed.class, 2))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("Placed[id=3]");
        });
    }

    @Test
    void itCanBeSwitchedOffOrReplaced() {
        runner.withPropertyValues("laravel.events.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(Dispatcher.class));
        Dispatcher own = Mockito.mock(Dispatcher.class);
        runner.withBean(Dispatcher.class, () -> own)
                .run(context -> assertThat(context).getBean(Dispatcher.class).isSameAs(own));
    }
}
