package io.github.laravelspring.foundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.annotation.Order;

class ServiceProviderTest {

    private static final List<String> STEPS = new ArrayList<>();

    private final ApplicationContextRunner runner = FoundationApps.RUNNER;

    interface Tide {}

    record SpringTide() implements Tide {}

    record Harbour(Tide tide) {
        Harbour {
            STEPS.add("bean");
        }
    }

    @Order(2)
    static class Second extends ServiceProvider {
        @Override
        public void register() {
            STEPS.add("register second");
            App.singleton(Tide.class, SpringTide.class);
        }

        void boot() {
            STEPS.add("boot second");
        }
    }

    @Order(1)
    static class First extends ServiceProvider {
        @Override
        public void register() {
            STEPS.add("register first in " + Config.string("harbour.town", "nowhere"));
            App.booting(() -> STEPS.add("booting"));
            App.booted(() -> STEPS.add("booted"));
        }

        void boot(Tide tide) {
            STEPS.add("boot first with " + tide);
        }
    }

    static class Declarative extends ServiceProvider {
        @Override
        public Map<Class<?>, Class<?>> bindings() {
            return Map.of(Tide.class, SpringTide.class);
        }

        @Override
        public Map<Class<?>, Class<?>> singletons() {
            return Map.of(Harbour.class, Harbour.class);
        }
    }

    static class Deferred extends Second implements DeferrableProvider {
        @Override
        public List<Class<?>> provides() {
            return List.of(Tide.class, Runnable.class);
        }
    }

    static class Needy extends ServiceProvider {
        Needy(Tide tide) {}
    }

    static class Mismatched extends ServiceProvider {
        @Override
        public Map<Class<?>, Class<?>> bindings() {
            return Map.of(Tide.class, String.class);
        }
    }

    @BeforeEach
    void forgetSteps() {
        STEPS.clear();
    }

    @Test
    void allRegisterBeforeAnyBeanAndBootAfterTheLast() {
        runner.withPropertyValues("harbour.town=Oban")
                .withBean(Harbour.class)
                .withBean(Second.class)
                .withBean(First.class)
                .run(context -> assertThat(STEPS)
                        .containsExactly(
                                "register first in Oban",
                                "register second",
                                "bean",
                                "booting",
                                "boot first with SpringTide[]",
                                "boot second",
                                "booted"));
    }

    @Test
    void providersBootUnderLazyInitializationToo() {
        FoundationApps.start(
                        Map.of(),
                        "spring.main.lazy-initialization=true",
                        "laravel.app.providers=" + Second.class.getName())
                .close();

        assertThat(STEPS).containsExactly("register second", "boot second");
    }

    @Test
    void aProviderThatIsListedAndABeanRunsOnce() {
        runner.withPropertyValues("laravel.app.providers=" + Second.class.getName())
                .withBean(Second.class)
                .run(context -> assertThat(STEPS).containsExactly("register second", "boot second"));
    }

    @Test
    void findsAPackagesProviderInItsJar(@TempDir Path jar) throws IOException {
        Path factories = Files.createDirectory(jar.resolve("META-INF")).resolve("spring.factories");
        Files.writeString(factories, ServiceProvider.class.getName() + "=" + Second.class.getName());

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            runner.withClassLoader(loader)
                    .run(context -> assertThat(App.make(Tide.class)).isEqualTo(new SpringTide()));
        }
    }

    @Test
    void bindsWhatItsMapsDeclare() {
        runner.withBean(Declarative.class).run(context -> {
            assertThat(App.make(Tide.class)).isNotSameAs(App.make(Tide.class));
            assertThat(App.make(Harbour.class)).isSameAs(App.make(Harbour.class));
        });
    }

    @Test
    void aDeferredProviderWaitsForItsFirstUse() {
        runner.withBean(Deferred.class).run(context -> {
            assertThat(App.bound(Tide.class)).isTrue();
            assertThat(STEPS).isEmpty();

            assertThat(App.make(Tide.class)).isSameAs(context.getBean(Tide.class));
            assertThat(STEPS).containsExactly("register second", "boot second");
            assertThatThrownBy(() -> App.make(Runnable.class)).hasMessageContaining("provides()");
        });
    }

    @Test
    void aDeferredProviderThatABeanNeedsBootsWithTheOthers() {
        runner.withBean(Deferred.class)
                .withBean(Harbour.class)
                .run(context -> assertThat(STEPS).containsExactly("register second", "bean", "boot second"));
    }

    @Test
    void mistakesStopStartUpAndLeaveNoApplicationBehind() {
        Optional<Application> before = App.find();

        assertFails(runner.withBean(Needy.class), "boot method");
        assertFails(runner.withBean(Mismatched.class), "not of that type");
        assertFails(runner.withPropertyValues("laravel.app.providers=java.lang.String"), "extend ServiceProvider");

        assertThat(App.find()).isEqualTo(before);
    }

    private static void assertFails(ApplicationContextRunner runner, String cure) {
        runner.run(context -> assertThat(context)
                .getFailure()
                .isInstanceOf(MisconfigurationException.class)
                .hasMessageContaining(cure));
    }
}
