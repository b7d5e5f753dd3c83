package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.encryption.autoconfigure.LaravelEncryptionAutoConfiguration;
import io.github.laravelspring.events.autoconfigure.LaravelEventsAutoConfiguration;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.internal.TravellingClock;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import io.github.laravelspring.ratelimit.autoconfigure.LaravelRateLimitAutoConfiguration;
import io.github.laravelspring.testsupport.DatabaseApp;
import java.time.Duration;
import java.util.Base64;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.util.StringUtils;

/** Starts applications with queues, whose own package is this one. */
public final class QueueApp {

    public static final String KEY =
            "laravel.app.key=base64:" + Base64.getEncoder().encodeToString(new byte[32]);

    private QueueApp() {}

    public static ConfigurableApplicationContext start(String[] database, String... settings) {
        String[] common = {KEY, "laravel.database.migrations.on-startup=true"};
        String[] all = Stream.of(database, common, settings).flatMap(Stream::of).toArray(String[]::new);
        return DatabaseApp.start(all, Components.class);
    }

    /** Runs {@code queue:work} until no job is ready, and gives its output. */
    public static String work(String... options) {
        CommandResult result = Artisan.call("queue:work", StringUtils.addStringToArray(options, "--stop-when-empty"));
        assertThat(result.exitCode()).as(result.errorOutput()).isZero();
        return result.output();
    }

    public static void travel(Duration time) {
        TravellingClock clock = (TravellingClock) App.current().clock();
        clock.freezeAt(clock.instant().plus(time));
    }

    public static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(60))
                .untilAsserted(assertion);
    }

    @AutoConfigurationPackage(basePackageClasses = QueueApp.class)
    @Import({Journal.class, Brokers.class})
    @ImportAutoConfiguration({
        LaravelEventsAutoConfiguration.class,
        LaravelConsoleAutoConfiguration.class,
        LaravelCacheAutoConfiguration.class,
        LaravelRateLimitAutoConfiguration.class,
        LaravelEncryptionAutoConfiguration.class,
        LaravelQueueAutoConfiguration.class
    })
    public static class Components {}
}
