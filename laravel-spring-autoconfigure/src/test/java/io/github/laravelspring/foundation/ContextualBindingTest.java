package io.github.laravelspring.foundation;

import static io.github.laravelspring.foundation.FoundationApps.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContextualBindingTest {

    interface Sieve {}

    record Coarse() implements Sieve {}

    record Fine() implements Sieve {}

    record Mill(Sieve sieve) {}

    record Bakery(Sieve sieve) {}

    record Stack(Sieve... sieves) {}

    record Shelf(List<Sieve> sieves) {}

    record Oven(int degrees, Duration warmUp) {}

    static class MillProvider extends ServiceProvider {
        @Override
        public void register() {
            App.bind(Sieve.class, Coarse.class);
            App.when(Bakery.class).needs(Sieve.class).give(Fine.class);
        }
    }

    @Test
    void givesEachConsumerItsOwnWhetherSpringOrTheContainerMakesIt() {
        RUNNER.withBean(MillProvider.class)
                .withBean(Mill.class)
                .withBean(Bakery.class)
                .run(context -> {
                    assertThat(context.getBean(Mill.class).sieve()).isEqualTo(new Coarse());
                    assertThat(context.getBean(Bakery.class).sieve()).isEqualTo(new Fine());
                    assertThat(App.makeWith(Bakery.class, Map.of()).sieve()).isEqualTo(new Fine());
                });
    }

    @Test
    void servesSeveralConsumersFromOneFactory() {
        RUNNER.run(context -> {
            App.when(Mill.class, Bakery.class).needs(Sieve.class).give(app -> new Fine());

            assertThat(List.of(
                            App.make(Mill.class).sieve(), App.make(Bakery.class).sieve()))
                    .containsOnly(new Fine());
        });
    }

    @Test
    void givesValuesAndSettingsByParameterName() {
        RUNNER.withPropertyValues("oven.warm-up=90s").run(context -> {
            App.when(Oven.class).needs("$degrees").give(220);
            App.when(Oven.class).needs("warmUp").giveConfig("oven.warm_up");
            assertThat(App.make(Oven.class)).isEqualTo(new Oven(220, Duration.ofSeconds(90)));

            App.when(Oven.class).needs("warmUp").giveConfig("oven.preheat");
            assertThatThrownBy(() -> App.make(Oven.class)).hasMessageContaining("oven.preheat");
        });
    }

    @Test
    void fillsVarargsAndListsFromClassesFactoriesAndTags() {
        RUNNER.run(context -> {
            assertThat(App.make(Stack.class).sieves()).isEmpty();

            App.when(Stack.class).needs(Sieve.class).give(List.of(Fine.class, Coarse.class));
            assertThat(App.make(Stack.class).sieves()).containsExactly(new Fine(), new Coarse());

            App.when(Stack.class).needs(Sieve.class).give(app -> List.of(new Fine()));
            assertThat(App.make(Stack.class).sieves()).containsExactly(new Fine());

            App.tag(List.of(Coarse.class, Fine.class), "sieves");
            App.when(Shelf.class).needs("sieves").giveTagged("sieves");
            assertThat(App.make(Shelf.class).sieves())
                    .containsExactly(new Coarse(), new Fine())
                    .isEqualTo(App.tagged("sieves", Sieve.class));
            assertThat(App.tagged("unused", Sieve.class)).isEmpty();
        });
    }
}
