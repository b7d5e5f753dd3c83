package io.github.laravelspring.foundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ConfigTest {

    record Courier(String apiKey, Duration timeout, List<String> regions) {}

    private final ApplicationContextRunner runner = FoundationApps.RUNNER.withPropertyValues(
            "laravel.app.name=Parcels",
            "laravel.app.previous-keys[0]=old",
            "server.port=8081",
            "services.courier.api-key=k-${server.port}",
            "services.courier.timeout=3s",
            "services.courier.regions[0]=north",
            "services.courier.regions[1]=south",
            "services.tracking=true");

    @Test
    void readsLaravelsKeysAndSprings() {
        runner.run(context -> {
            assertThat(Config.get("app.name")).isEqualTo("Parcels");
            assertThat(Config.get("app.previous_keys", String[].class)).containsExactly("old");
            assertThat(Config.get("app.timezone")).isEqualTo("UTC");
            assertThat(Config.get("app.fallback_locale")).isEqualTo("en");
            assertThat(Config.integer("server.port", 0)).isEqualTo(8081);
            assertThat(Config.get("services.courier.api_key")).isEqualTo("k-8081");
            assertThat(Config.get("services.tracking")).isEqualTo(true);
        });
    }

    @Test
    void readsAGroupAsAMapAListOrARecord() {
        runner.run(context -> {
            assertThat(Config.get("services.courier.regions")).isEqualTo(List.of("north", "south"));
            assertThat(Config.get("services.courier"))
                    .isEqualTo(Map.of("api-key", "k-8081", "timeout", "3s", "regions", List.of("north", "south")));
            assertThat(Config.get("services.courier", Courier.class))
                    .isEqualTo(new Courier("k-8081", Duration.ofSeconds(3), List.of("north", "south")));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"services.absent", "", "a b[", "鍵", "services..courier!"})
    void anAbsentOrOddKeyDoesNotThrow(String key) {
        FoundationApps.RUNNER.run(context -> {
            assertThat(Config.has(key)).isFalse();
            assertThat(Config.string(key, "fallback")).isEqualTo("fallback");
        });
    }

    @Test
    void anOverrideLeavesItsNeighboursInPlace() {
        runner.run(context -> {
            Config.set("services.courier.api_key", "${not a placeholder}");
            Config.set("services.courier", Map.of("regions", List.of("east")));

            assertThat(Config.get("services.courier", Courier.class))
                    .isEqualTo(new Courier("${not a placeholder}", Duration.ofSeconds(3), List.of("east")));
            assertThat(Config.get("services.courier.regions")).isEqualTo(List.of("east"));
            assertThat(Config.get("services.courier"))
                    .isEqualTo(Map.of("api-key", "${not a placeholder}", "timeout", "3s", "regions", List.of("east")));
        });
    }

    @Test
    void overridesReachTheApplicationAndSpringsEnvironment() {
        runner.run(context -> {
            Config.set("app.debug", true);
            Config.set("app.locale", "ja");
            Config.set("server.port", 1);

            assertThat(App.hasDebugModeEnabled()).isTrue();
            assertThat(App.getLocale()).isEqualTo("ja").isEqualTo(Config.get("app.locale"));
            assertThat(context.getEnvironment().getProperty("server.port")).isEqualTo("1");
        });
    }

    @Test
    void aValueOfTheWrongTypeIsNamedButNotShown() {
        runner.run(context -> assertThatThrownBy(() -> Config.integer("services.courier.api_key", 0))
                .hasMessageContaining("services.courier.api_key")
                .hasMessageNotContaining("k-8081")
                .hasNoCause());
    }
}
