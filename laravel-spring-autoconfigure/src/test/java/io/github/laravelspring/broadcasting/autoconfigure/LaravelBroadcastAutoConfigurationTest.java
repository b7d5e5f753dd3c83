package io.github.laravelspring.broadcasting.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import io.github.laravelspring.broadcasting.Broadcast;
import io.github.laravelspring.broadcasting.BroadcastManager;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.websocket.WebSocketServer;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class LaravelBroadcastAutoConfigurationTest {

    private static final OutgoingBroadcast MESSAGE = new OutgoingBroadcast(List.of("news"), "a\nb", "{}", null);
    private static final String WEBSOCKET = "laravel.broadcasting.websocket.enabled=true";

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelBroadcastAutoConfiguration.class));

    @BeforeEach
    void showTheLogDriver() {
        LoggingSystem.get(getClass().getClassLoader()).setLogLevel("laravel.broadcasting", LogLevel.INFO);
    }

    @Test
    void byDefaultBroadcastsAreLoggedAndNoOptionalDependencyIsNeeded(CapturedOutput log) {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.web", "org.springframework.data"))
                .run(context -> {
                    Broadcast.connection(null).broadcast(MESSAGE);
                    assertThat(log).contains("Broadcast a b on [news]: {}");
                    assertThat(context).doesNotHaveBean(WebSocketServerConfiguration.SERVER);
                });
    }

    @Test
    void anEmptyDefaultIsTheNullDriverAndUnusedConnectionsMayBeIncomplete(CapturedOutput log) {
        runner.withPropertyValues("laravel.broadcasting.default=", "laravel.broadcasting.connections.pusher.port=443")
                .run(context -> Broadcast.connection(null).broadcast(MESSAGE));

        assertThat(log).doesNotContain("[news]");
    }

    @Test
    void aTimeoutWithoutAUnitIsInSecondsAsInLaravel() {
        runner.withPropertyValues(
                        "laravel.broadcasting.connections.pusher.timeout=5",
                        "laravel.broadcasting.websocket.activity-timeout=60")
                .run(context -> {
                    LaravelBroadcastProperties properties = context.getBean(LaravelBroadcastProperties.class);

                    assertThat(properties.connections().get("pusher").timeout()).isEqualTo(Duration.ofSeconds(5));
                    assertThat(properties.websocket().activityTimeout()).isEqualTo(Duration.ofMinutes(1));
                });
    }

    @Test
    void canBeSwitchedOff() {
        runner.withPropertyValues("laravel.broadcasting.enabled=false", WEBSOCKET)
                .run(context -> assertThat(context)
                        .hasNotFailed()
                        .doesNotHaveBean(BroadcastManager.class)
                        .doesNotHaveBean(WebSocketServer.class));
    }

    @Test
    void backsOffForTheUsersManager() {
        runner.withBean(BroadcastManager.class, () -> mock(BroadcastManager.class))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean("laravelBroadcastManager"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            default=puhser,                 Did you mean 'pusher'?
            default=pusher,                 has no key
            default=websocket,              Set laravel.broadcasting.websocket.enabled
            connections.live.driver=socket, no broadcast driver named
            """)
    void aMistakeStopsStartUp(String setting, String message) {
        runner.withPropertyValues("laravel.broadcasting." + setting)
                .run(context -> assertThat(context).getFailure().hasMessageContaining(message));
    }

    @Test
    void missingDependenciesAndSecretsAreNamed() {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.web.socket"))
                .withPropertyValues(WEBSOCKET)
                .run(context ->
                        assertThat(context).getFailure().hasMessageContaining("org.springframework:spring-websocket"));
        runner.withClassLoader(new FilteredClassLoader("org.springframework.data"))
                .withPropertyValues("laravel.broadcasting.default=redis")
                .run(context ->
                        assertThat(context).getFailure().hasMessageContaining("spring-boot-starter-data-redis"));
        runner.withPropertyValues(WEBSOCKET, "laravel.broadcasting.websocket.redis.enabled=true")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("Set laravel.app.key"));
    }

    @Test
    void aProcessWithoutSocketsOrRedisSaysThatNobodyHears(CapturedOutput log) {
        runner.withPropertyValues(WEBSOCKET)
                .run(context -> Broadcast.connection(null).broadcast(MESSAGE));

        assertThat(log).contains("reach nobody");
    }
}
