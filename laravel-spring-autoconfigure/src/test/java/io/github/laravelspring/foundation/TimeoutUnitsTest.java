package io.github.laravelspring.foundation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.CacheStoreSettings;
import io.github.laravelspring.httpclient.autoconfigure.LaravelHttpClientProperties;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.notifications.autoconfigure.LaravelNotificationProperties;
import io.github.laravelspring.process.autoconfigure.LaravelProcessProperties;
import io.github.laravelspring.validation.autoconfigure.LaravelValidationProperties;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** Spring reads a bare number as milliseconds, and Laravel's settings mean seconds. */
class TimeoutUnitsTest {

    static Stream<Arguments> timeouts() {
        return Stream.of(
                Arguments.of(CacheStoreSettings.class, "timeout"),
                Arguments.of(MailerSettings.class, "timeout"),
                Arguments.of(LaravelProcessProperties.class, "timeout"),
                Arguments.of(LaravelNotificationProperties.class, "timeout"),
                Arguments.of(LaravelHttpClientProperties.class, "timeout"),
                Arguments.of(LaravelHttpClientProperties.class, "connectTimeout"),
                Arguments.of(LaravelValidationProperties.Dns.class, "timeout"),
                Arguments.of(LaravelValidationProperties.Breaches.class, "timeout"));
    }

    @ParameterizedTest
    @MethodSource("timeouts")
    void aBareNumberIsSeconds(Class<?> settings, String property) {
        Binder binder = new Binder(new MapConfigurationPropertySource(Map.of("settings." + property, "7")));

        assertThat(binder.bindOrCreate("settings", settings))
                .hasFieldOrPropertyWithValue(property, Duration.ofSeconds(7));
    }
}
