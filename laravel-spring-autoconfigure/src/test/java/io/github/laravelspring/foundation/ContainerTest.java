package io.github.laravelspring.foundation;

import static io.github.laravelspring.foundation.FoundationApps.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ContainerTest {

    interface Pump {
        String name();
    }

    record HandPump() implements Pump {
        @Override
        public String name() {
            return "hand";
        }
    }

    record NamedPump(String name) implements Pump {}

    record Well(Pump pump) {}

    record Farm(Well well, Container container) {}

    record Field(int hectares, Well well) {}

    record Hen(Egg egg) {}

    record Egg(Hen hen) {}

    static class Valve implements AutoCloseable {
        boolean closed;

        @Override
        public void close() {
            closed = true;
        }
    }

    static class Gardener {
        @Autowired
        Pump pump;

        String water(String bed, Pump with, int litres) {
            return litres + " l on " + bed + " by " + with.name();
        }
    }

    @Test
    void buildsUnregisteredClassesFromTheirConstructors() {
        RUNNER.withBean(HandPump.class).run(context -> {
            Farm farm = App.make(Farm.class);

            assertThat(farm.well().pump()).isSameAs(context.getBean(Pump.class));
            assertThat(farm.container()).isSameAs(App.current());
            assertThat(App.make(Farm.class)).isNotSameAs(farm);
            assertThat(App.make(Gardener.class).pump).isSameAs(farm.well().pump());
            assertThat(App.bound(Farm.class)).isFalse();
            assertThat(App.current().find(Farm.class)).isEmpty();
        });
    }

    @Test
    void keepsABindingForAsLongAsItsKindSays() {
        RUNNER.run(context -> {
            App.bind(Pump.class, HandPump.class);
            assertThat(App.make(Pump.class)).isInstanceOf(HandPump.class).isNotSameAs(App.make(Pump.class));

            App.singleton(Pump.class, app -> new NamedPump("shared"));
            assertThat(App.make(Pump.class)).isSameAs(App.make(Pump.class));

            Pump given = new NamedPump("given");
            App.instance(Pump.class, given);
            assertThat(App.make(Pump.class)).isSameAs(given);
        });
    }

    @Test
    void aBindingIsABeanThatWinsOverOthersOfItsType() {
        RUNNER.withBean(HandPump.class).run(context -> {
            App.singleton(Pump.class, app -> new NamedPump("bound"));

            assertThat(context.getBean(Pump.class)).isSameAs(App.make(Pump.class));
            assertThat(context.getAutowireCapableBeanFactory()
                            .createBean(Well.class)
                            .pump()
                            .name())
                    .isEqualTo("bound");
        });
    }

    @Test
    void makesASingletonOnceUnderContention() {
        RUNNER.run(context -> {
            AtomicInteger made = new AtomicInteger();
            App.singleton(Pump.class, app -> new NamedPump("number " + made.incrementAndGet()));

            assertThat(IntStream.range(0, 500)
                            .parallel()
                            .mapToObj(index -> App.make(Pump.class))
                            .distinct())
                    .hasSize(1);
            assertThat(made).hasValue(1);
        });
    }

    @Test
    void closesItsSingletonsButNotWhatItWasGiven() {
        Valve own = new Valve();
        Valve borrowed = new Valve();
        RUNNER.run(context -> {
            App.singleton(Valve.class, app -> own);
            App.make(Valve.class);
        });
        RUNNER.run(context -> {
            App.instance(Valve.class, borrowed);
            App.make(Valve.class);
        });

        assertThat(own.closed).isTrue();
        assertThat(borrowed.closed).isFalse();
    }

    @Test
    void takesConstructorParametersByName() {
        RUNNER.withBean(HandPump.class).run(context -> {
            assertThat(App.makeWith(Field.class, Map.of("hectares", "12")))
                    .isEqualTo(new Field(12, new Well(new HandPump())));
            assertThatThrownBy(() -> App.makeWith(Field.class, Map.of("acres", 1)))
                    .isInstanceOf(BindingResolutionException.class)
                    .hasMessageContainingAll("acres", "hectares");
        });
    }

    @Test
    void callsMethodsAndLambdasWithInjectedParameters() {
        RUNNER.withBean(HandPump.class).run(context -> {
            assertThat(App.call(new Gardener(), "water", 5, "roses")).isEqualTo("5 l on roses by hand");
            assertThat(App.<Well, String>call(well -> well.pump().name())).isEqualTo("hand");
            String both = App.call((Well well, Pump pump) -> well.pump().name() + pump.name());
            assertThat(both).isEqualTo("handhand");
            assertThatThrownBy(() -> App.call(new Gardener(), "prune")).hasMessageContaining("no method named prune");
        });
    }

    @Test
    void decoratesBindingsAndBeans() {
        RUNNER.withBean(HandPump.class).run(context -> {
            App.extend(Pump.class, (pump, app) -> new NamedPump("oiled " + pump.name()));
            assertThat(App.make(Pump.class).name()).isEqualTo("oiled hand");

            App.extend(Pump.class, (pump, app) -> new NamedPump("painted " + pump.name()));
            assertThat(App.make(Well.class).pump().name()).isEqualTo("painted oiled hand");

            App.bind(Pump.class, app -> new NamedPump("wind"));
            assertThat(App.make(Pump.class).name()).isEqualTo("painted oiled wind");
        });
    }

    @Test
    void announcesEachNewObjectOnce() {
        RUNNER.run(context -> {
            List<Object> pumps = new ArrayList<>();
            List<Object> everything = new ArrayList<>();
            App.bind(Pump.class, app -> app.make(HandPump.class));
            App.resolving(Pump.class, (pump, app) -> pumps.add(pump));
            App.resolving(Object.class, (made, app) -> everything.add(made));

            Well well = App.make(Well.class);

            assertThat(pumps).containsExactly(well.pump());
            assertThat(everything).containsExactly(well.pump(), well);
        });
    }

    @Test
    void namesWhatItCannotSupply() {
        RUNNER.run(context -> {
            assertThatThrownBy(() -> App.make(Pump.class))
                    .isInstanceOf(BindingResolutionException.class)
                    .hasMessageContaining(Pump.class.getName());
            assertThatThrownBy(() -> App.make(Farm.class)).hasMessageContainingAll("\"pump\"", "Well");
            assertThatThrownBy(() -> App.make(Hen.class)).hasMessageContaining("Hen -> Egg -> Hen");

            App.bind(Pump.class, app -> null);
            assertThatThrownBy(() -> App.make(Pump.class)).hasMessageContaining("returned null");
        });
    }

    @Test
    void namesTheRivalsWhenSeveralBeansFit() {
        RUNNER.withBean("first", Pump.class, HandPump::new)
                .withBean("second", Pump.class, HandPump::new)
                .run(context ->
                        assertThatThrownBy(() -> App.make(Pump.class)).hasMessageContainingAll("first", "second"));
    }
}
