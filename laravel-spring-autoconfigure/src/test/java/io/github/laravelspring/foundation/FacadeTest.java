package io.github.laravelspring.foundation;

import static io.github.laravelspring.foundation.FoundationApps.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.github.laravelspring.console.Artisan;
import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.ConfigurableApplicationContext;

class FacadeTest {

    private static final Forecast FORECAST = Facade.of(Forecast.class);

    @Swappable
    interface Forecast {
        String today();
    }

    static class Barometer {
        int pressure() {
            return 1013;
        }
    }

    record Ferry(Forecast forecast) {}

    static class EagerBean implements DisposableBean {
        final List<String> seen = new ArrayList<>(List.of(appName()));

        @PostConstruct
        void start() {
            seen.add(appName());
        }

        @Override
        public void destroy() {
            seen.add(appName());
        }
    }

    private static String appName() {
        return Config.string("app.name", "");
    }

    @Test
    void aConstantFollowsWhicheverApplicationIsCurrent() {
        for (String weather : List.of("rain", "sun")) {
            RUNNER.withBean(Forecast.class, () -> () -> weather)
                    .run(context -> assertThat(FORECAST.today()).isEqualTo(weather));
        }
    }

    @Test
    void aSwapReachesFacadesAndBeansThatInjectedTheContract() {
        RUNNER.withBean(Forecast.class, () -> () -> "rain")
                .withBean(Ferry.class)
                .run(context -> {
                    Ferry ferry = context.getBean(Ferry.class);
                    assertThat(ferry.forecast().today()).isEqualTo("rain");

                    App.swap(Forecast.class, () -> "gale");

                    assertThat(FORECAST.today()).isEqualTo("gale");
                    assertThat(ferry.forecast().today()).isEqualTo("gale");
                    assertThat(CompletableFuture.supplyAsync(FORECAST::today).get())
                            .isEqualTo("gale");
                });
    }

    @Test
    void anyClassCanBeAFacadeAndBeMocked() {
        RUNNER.run(context -> {
            Barometer facade = Facade.of(Barometer.class);
            assertThat(facade.pressure()).isEqualTo(1013);

            Barometer falling = mock(Barometer.class);
            when(falling.pressure()).thenReturn(980);
            App.swap(Barometer.class, falling);

            assertThat(facade.pressure()).isEqualTo(980);
        });
    }

    @Test
    void exceptionsPassThroughUnwrapped() {
        RUNNER.run(context -> {
            IllegalStateException failure = new IllegalStateException();
            App.instance(Forecast.class, () -> {
                throw failure;
            });

            assertThatThrownBy(FORECAST::today).isSameAs(failure);
        });
    }

    @Test
    void aBeanReachesItsOwnApplicationFromConstructionToDestruction() {
        List<EagerBean> beans = new ArrayList<>();
        List<ConfigurableApplicationContext> others = new ArrayList<>(List.of(FoundationApps.named("older")));
        try {
            RUNNER.withPropertyValues("laravel.app.name=own")
                    .withBean(EagerBean.class)
                    .run(context -> {
                        beans.add(context.getBean(EagerBean.class));
                        others.add(FoundationApps.named("newer"));
                    });
        } finally {
            others.forEach(ConfigurableApplicationContext::close);
        }

        assertThat(beans.get(0).seen).containsExactly("own", "own", "own");
    }

    @Test
    void twoApplicationsStayApartAndClosingOneLeavesTheOtherWorking() {
        try (ConfigurableApplicationContext first = FoundationApps.named("A")) {
            App.swap(Forecast.class, () -> "fog");
            try (ConfigurableApplicationContext second = FoundationApps.named("B")) {
                assertThat(App.current().context()).isSameAs(second);
                assertThat(App.current().find(Forecast.class)).isEmpty();

                try (ExecutionScope scope = first.getBean(Application.class).openScope()) {
                    assertThat(appName()).isEqualTo("A");
                }
                assertThat(appName()).isEqualTo("B");
            }

            assertThat(appName()).isEqualTo("A");
            assertThat(FORECAST.today()).isEqualTo("fog");
        }
    }

    @Test
    void aFacadeOfAMissingComponentNamesItsSwitch() {
        RUNNER.run(context -> assertThatThrownBy(() -> Artisan.call("list"))
                .isInstanceOf(MisconfigurationException.class)
                .hasMessageContaining("laravel.console.enabled"));
    }
}
