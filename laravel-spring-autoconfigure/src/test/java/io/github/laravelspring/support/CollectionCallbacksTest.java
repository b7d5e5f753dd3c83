package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The methods that the recorded cases cannot reach, because they take functions or maps. */
class CollectionCallbacksTest {

    private final FluentList<Integer> numbers = FluentList.make(List.of(1, 2, 3, 1));
    private final FluentMap<String, Integer> stock = FluentMap.make(Map.of("a", 1, "b", 2));

    @Test
    void strictMethodsTellANumberFromItsText() {
        FluentList<Map<String, Object>> rows = FluentList.make(List.of(Map.of("id", 1), Map.of("id", "1")));
        FluentList<Object> mixed = FluentList.make(List.of(1, "1", 1));

        assertThat(numbers.containsStrict("1")).isFalse();
        assertThat(rows.containsStrict("id", "1")).isTrue();
        assertThat(rows.whereInStrict("id", List.of(1))).containsExactly(Map.of("id", 1));
        assertThat(rows.whereNotInStrict("id", List.of(1))).containsExactly(Map.of("id", "1"));
        assertThat(mixed.duplicatesStrict()).containsExactly(1);
        assertThat(mixed.whereInstanceOf(String.class)).containsExactly("1");
    }

    @Test
    void functionsGroupFoldAndSkip() {
        List<String> pairs = new ArrayList<>();
        FluentList.make(List.of(List.of("a", 1))).eachSpread((String name, Integer count) -> pairs.add(name + count));

        assertThat(pairs).containsExactly("a1");
        assertThat(numbers.mapToGroups(number -> number % 2, number -> -number).toString())
                .isEqualTo("{1=[-1, -3, -1], 0=[-2]}");
        assertThat(numbers.reduce((String text, Integer number) -> text + number, ""))
                .isEqualTo("1231");
        assertThat(numbers.skipWhile(number -> number < 3)).containsExactly(3, 1);
        assertThat(numbers.shuffle()).containsExactlyInAnyOrderElementsOf(numbers);
        assertThat(numbers.pipeThrough(List.of(list -> list.skip(1), list -> list.take(2))))
                .containsExactly(2, 3);
        assertThat(FluentList.unwrap(numbers)).isEqualTo(List.of(1, 2, 3, 1));
    }

    @Test
    void emptinessChoosesWhatRuns() {
        UnaryOperator<FluentList<Integer>> first = list -> list.take(1);

        assertThat(List.of(numbers.whenNotEmpty(first), numbers.unlessEmpty(first)))
                .containsOnly(FluentList.make(List.of(1)));
        assertThat(List.of(numbers.whenEmpty(first), numbers.unlessNotEmpty(first)))
                .containsOnly(numbers);
    }

    @Test
    void mapsAreSortedAndComparedByKey() {
        assertThat(stock.sortKeysDesc().keySet()).containsExactly("b", "a");
        assertThat(stock.sortKeysUsing(Comparator.naturalOrder()).keySet()).containsExactly("a", "b");
        assertThat(Map.copyOf(stock.diffKeys(Map.of("a", 9)))).containsOnlyKeys("b");
        assertThat(Map.copyOf(stock.intersectByKeys(Map.of("a", 9)))).isEqualTo(Map.of("a", 1));
        assertThat(Map.copyOf(stock.intersectAssoc(Map.of("a", 9, "b", 2)))).containsOnlyKeys("b");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void dumpPrintsAndGoesOn(CapturedOutput output) {
        assertThat(numbers.dump()).isSameAs(numbers);
        assertThat(output).contains("[1, 2, 3, 1]");
    }
}
