package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ArrTest {

    record Leg(String arrivesAt, Optional<String> gate) {}

    @Test
    void readsThroughMapsListsAndObjects() {
        Map<String, Object> trip =
                Map.of("legs", List.of(new Leg("Oslo", Optional.of("B2")), new Leg("Bodø", Optional.empty())));

        assertThat(Arr.dataGet(trip, "legs.*.arrives_at")).isEqualTo(List.of("Oslo", "Bodø"));
        assertThat(Arr.get(trip, "legs.0.gate")).isEqualTo("B2");
        assertThat(Arr.get(trip, "legs.1.gate", "none")).isNull();
        assertThat(Arr.get(trip, "legs.2.gate", "none")).isEqualTo("none");
        assertThat(Arr.get(Map.of(7L, "x"), "7")).isEqualTo("x");
    }

    @Test
    void neverLeadsIntoReflection() {
        assertThat(Arr.has(new Leg("Oslo", Optional.empty()), "class")).isFalse();
        assertThat(Arr.has(DayOfWeek.MONDAY, "declaringClass")).isFalse();
        assertThat(Arr.has(Map.of("type", Leg.class), "type.classLoader")).isFalse();
    }

    @Test
    void writesWithoutTouchingNestedContainers() {
        Map<String, Object> data = new LinkedHashMap<>(Map.of("tags", List.of("a", "b")));

        Arr.set(data, "tags.2", "c");
        Arr.set(data, "home.city", "Oslo");
        assertThat(data).isEqualTo(Map.of("tags", List.of("a", "b", "c"), "home", Map.of("city", "Oslo")));
        assertThat(Arr.undot(Arr.dot(data))).isEqualTo(data);
        assertThat(Arr.except(data, "tags.1", "home")).isEqualTo(Map.of("tags", Map.of("0", "a", "2", "c")));
    }

    @Test
    void buildsQueriesAndClassLists() {
        assertThat(Arr.query(Map.of("q", Arrays.asList("a b", null, false)))).isEqualTo("q%5B0%5D=a%20b&q%5B2%5D=0");
        assertThat(Arr.toCssClasses("btn", Map.of("active", true), Map.of("off", 0)))
                .isEqualTo("btn active");
    }
}
