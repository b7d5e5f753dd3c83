package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.testsupport.RealLaravel;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StrTest {

    @Test
    void inflectsAsLaravelDoes() {
        List<String> words =
                List.of(("knife wolf gulf safe hero box church city day analysis medium bus virus cactus mouse vertex"
                                + " quota menu shoe hive olive movie database base taxon fireman grandchild software media people child"
                                + " Octopus OX userProfile order_item half giraffe bureau cookie price slice news process axe cache")
                        .split(" "));

        JsonNode expected = RealLaravel.run("""
                return array_map(function ($word) {
                    $plural = Illuminate\\Support\\Str::plural($word);
                    return $plural . ' ' . Illuminate\\Support\\Str::singular($plural) . ' ' . Illuminate\\Support\\Str::singular($word);
                }, $input);
                """, words);

        assertThat(words.stream()
                        .map(word ->
                                Str.plural(word) + " " + Str.singular(Str.plural(word)) + " " + Str.singular(word)))
                .containsExactlyElementsOf(
                        expected.valueStream().map(JsonNode::asString).toList());
    }

    @Test
    void chainsItsMethods() {
        FluentString title =
                Str.of("  lost_luggage  report ").squish().headline().when(true, text -> text.append("!"));

        assertThat(title.toString()).isEqualTo("Lost Luggage Report!");
        assertThat(title.slug().explode("-").last()).isEqualTo("report");
        assertThat(JsonMapper.shared().writeValueAsString(title)).isEqualTo("\"Lost Luggage Report!\"");
    }

    @Test
    void cutsAndWrapsText() {
        assertThat(Str.excerpt("The night ferry leaves at nine", "FERRY", 4)).isEqualTo("...ght ferry lea...");
        assertThat(Str.wordWrap("one two three", 7)).isEqualTo("one two\nthree");
        assertThat(Str.swap(Map.of("a", "b", "ab", "c", "b", "a"), "abba")).isEqualTo("cab");
        assertThat(Str.trim("\u3000\u200Bgate\u00A0")).isEqualTo("gate");
        assertThat(Str.match(Pattern.compile("#(\\d+)"), "see #12 and #13")).isEqualTo("12");
    }

    @Test
    void makesIdentifiersThatSortInTheOrderOfTheirMaking() {
        assertThat(FluentList.times(5_000, index -> Str.ulid()))
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(Str::isUlid);
        assertThat(FluentList.times(5_000, index -> Str.uuid7().toString()))
                .isSorted()
                .allMatch(Str::isUuid);
        assertThat(Str.uuid7().version()).isEqualTo(7);
        assertThat(Str.random(40)).matches("[A-Za-z0-9]{40}").isNotEqualTo(Str.random(40));
        assertThat(Str.password(12)).hasSize(12).containsPattern("\\d").containsPattern("\\W|_");
    }

    @Test
    void matchesWildcardsWithoutBacktracking() {
        assertThat(Str.is("*a".repeat(40) + "*b", "a".repeat(100_000))).isFalse();
        assertThat(Str.is("ab*ba", "aba")).isFalse();
    }
}
