package io.github.laravelspring.foundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NamedDriversTest {

    private final DriverRegistry<String, StringBuilder> drivers = new DriverRegistry<String, StringBuilder>("ledger")
            .extend("memory", StringBuilder::new)
            .extend("remote", StringBuilder::new)
            .requires("remote", "com.example.Absent", "com.example:remote");

    private final NamedInstances<String, StringBuilder> ledgers = new NamedInstances<>(
            "laravel.ledgers", Map.of("main", "memory"), (name, driver) -> drivers.create(driver, name));

    @Test
    void makesEachInstanceOnce() {
        assertThat(ledgers.get("main")).hasToString("main").isSameAs(ledgers.get("main"));
    }

    @Test
    void suggestsTheNearestName() {
        assertThatThrownBy(() -> ledgers.get("mian")).hasMessageContainingAll("laravel.ledgers.mian", "[main]");
        assertThatThrownBy(() -> drivers.verify("memroy"))
                .hasMessageContainingAll("memroy", "Did you mean", "extend()");
    }

    @Test
    void namesAMissingDependencyUntilTheDriverIsReplaced() {
        assertThatThrownBy(() -> drivers.verify("remote")).hasMessageContaining("com.example:remote");

        assertThat(drivers.extend("remote", StringBuilder::new).create("remote", "own"))
                .hasToString("own");
    }
}
