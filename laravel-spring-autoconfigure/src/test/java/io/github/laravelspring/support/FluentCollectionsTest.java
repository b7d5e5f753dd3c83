package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

class FluentCollectionsTest {

    record Fare(String route, long seats, BigDecimal price) {}

    private final FluentList<Fare> fares = FluentList.of(
            new Fare("north", 2, new BigDecimal("0.10")),
            new Fare("south", 5, new BigDecimal("0.20")),
            new Fare("north", 1, new BigDecimal("0.30")));

    @Test
    void takesMethodReferencesAndPaths() {
        FluentMap<String, Number> seats = fares.groupBy(Fare::route).map(group -> group.sum(Fare::seats));

        assertThat(seats).containsExactly(entry("north", 3L), entry("south", 5L));
        assertThat(fares.sum("price")).isEqualTo(new BigDecimal("0.60"));
        assertThat(fares.whereIn("seats", List.of(1, "2")).pluck(Fare::route)).containsExactly("north", "north");
        assertThat(fares.percentage(fare -> fare.seats() > 1)).isEqualTo(66.67);
        assertThat(fares.select("route", "absent").first()).isEqualTo(Map.of("route", "north"));
    }

    @Test
    void keepsTheContractsOfListAndMap() {
        FluentMap<String, Integer> map = FluentMap.make(Map.of("a", 1)).merge(Map.of("b", 2));
        FluentList<Integer> values = map.values();
        map.put("c", 3);
        values.remove(Integer.valueOf(1));

        assertThat(values).isEqualTo(List.of(2, 3)).hasSameHashCodeAs(List.of(2, 3));
        assertThat(map).isEqualTo(Map.of("b", 2, "c", 3));
        assertThat(FluentList.of("a", null).contains(null)).isTrue();
        assertThat(JsonMapper.shared().readValue("[1,2]", new TypeReference<FluentList<Long>>() {}))
                .containsExactly(1L, 2L);
        assertThat(map.toJson()).isEqualTo("{\"b\":2,\"c\":3}");
    }

    @Test
    void changesInPlaceOnlyWhereLaravelDoes() {
        FluentList<Integer> numbers = FluentList.range(1, 6);

        assertThat(numbers.reverse().first()).isEqualTo(6);
        assertThat(numbers.splice(1, 2, List.of(9))).containsExactly(2, 3);
        assertThat(numbers.pop(2)).containsExactly(6, 5);
        assertThat(numbers.shift()).isEqualTo(1);
        assertThat(numbers.transform(number -> number * 2).put(2, 0)).containsExactly(18, 8, 0);
    }

    @Test
    void combinesMaps() {
        FluentMap<String, Object> base = FluentMap.<String, Object>make(Map.of("tags", List.of("a", "b")))
                .merge(Map.of("id", 1));

        assertThat(base.mergeRecursive(Map.of("id", 2))).containsEntry("id", List.of(1, 2));
        assertThat(base.replaceRecursive(Map.of("tags", Map.of(1, "x")))).containsEntry("tags", List.of("a", "x"));
        assertThat(base.union(Map.of("id", 2, "new", 3))).containsEntry("id", 1).containsEntry("new", 3);
        assertThat(base.diffAssoc(Map.of("id", "1")).keys()).containsExactly("tags");
        assertThat(base.diffAssocUsing(Map.of("ID", 1), String.CASE_INSENSITIVE_ORDER)
                        .keys())
                .containsExactly("tags");
        assertThat(base.sortKeys().dot().keys()).containsExactly("id", "tags.0", "tags.1");
    }

    @Test
    void spreadsPairsAndChecksTypes() {
        assertThat(FluentList.of(1, 2)
                        .zip(List.of("a", "b"))
                        .mapSpread((Integer times, String text) -> text.repeat(times)))
                .containsExactly("a", "bb");
        assertThatThrownBy(() -> FluentList.of(1, "x").ensure(Integer.class))
                .hasMessageContaining("Item 1", "java.lang.String");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fares.where("seats", "=>", 1))
                .withMessageContaining("'=>'");
    }

    @Test
    void callsMacrosByName() {
        FluentList.macro("everyOther", (list, arguments) -> list.nth(2, (int) arguments.get(0)));

        assertThat(FluentList.range(1, 4).call("everyOther", 1)).isEqualTo(List.of(2, 4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fares.call("everyOthers"))
                .withMessageContaining("Did you mean 'everyOther'?");
    }

    @Test
    void pullsNoMoreThanItNeedsAndClosesItsSource() {
        List<Integer> pulled = new ArrayList<>();
        AtomicInteger closed = new AtomicInteger();
        LazyCollection<Integer> endless = LazyCollection.make(
                        () -> Stream.iterate(1, number -> number + 1).onClose(closed::incrementAndGet))
                .tapEach(pulled::add);

        assertThat(endless.map(number -> number * 2).chunk(2).take(2).all())
                .containsExactly(FluentList.of(2, 4), FluentList.of(6, 8));
        assertThat(pulled).containsExactly(1, 2, 3, 4);
        assertThatThrownBy(() -> endless.each(number -> {
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
        assertThat(endless.chunkWhile((number, chunk) -> number % 3 != 0).first())
                .containsExactly(1, 2);
        assertThat(endless.take(2).toJson()).isEqualTo("[1,2]");
        assertThat(closed).hasValue(4);
    }

    @Test
    void remembersWhatItHasPulled() {
        List<Integer> pulled = new ArrayList<>();
        LazyCollection<Integer> remembered =
                LazyCollection.range(1, 100).tapEach(pulled::add).remember();

        assertThat(remembered.take(2).all()).containsExactly(1, 2);
        assertThat(remembered.take(3).all()).containsExactly(1, 2, 3);
        assertThat(pulled).containsExactly(1, 2, 3);
    }

    @Test
    void stopsAtItsDeadline() {
        Clock clock = mock(Clock.class);
        AtomicLong seconds = new AtomicLong();
        when(clock.instant()).thenAnswer(call -> Instant.ofEpochSecond(seconds.get()));

        LazyCollection<Integer> slow = LazyCollection.range(1, 100).tapEach(number -> seconds.incrementAndGet());

        assertThat(slow.takeUntilTimeout(Instant.ofEpochSecond(3), clock).all()).containsExactly(1, 2, 3);
        assertThat(seconds).hasValue(3);
    }
}
