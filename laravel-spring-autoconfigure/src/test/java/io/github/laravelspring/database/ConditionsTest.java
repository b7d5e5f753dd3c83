package io.github.laravelspring.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.testsupport.OnEveryDatabase;
import io.github.laravelspring.testsupport.TestDatabase;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;

class ConditionsTest extends OnEveryDatabase {

    private static final Instant NOW = Instant.parse("2031-02-03T12:00:00Z");

    @Override
    protected Class<?>[] configurations() {
        return new Class<?>[] {Noon.class};
    }

    @Override
    protected void prepareDatabase() {
        Schema.create("talks", table -> {
            table.id();
            table.string("title");
            table.text("summary").nullable();
            table.integer("least");
            table.integer("most");
            table.json("meta");
            table.timestamp("starts_at");
        });
        add("Sailing boats", 1, 5, List.of("sea", "wind"), NOW.minus(Duration.ofDays(1)));
        add("Steam engines", 1, 9, List.of("coal"), NOW);
        add("Gliders", 7, 8, List.of("wind"), NOW.plus(Duration.ofHours(1)));
        add("Rockets", 20, 30, List.of(), NOW.plus(Duration.ofDays(1)));
    }

    @Test
    void timesCompareWithTheAppsClock() {
        assertThat(ids(query -> query.wherePast("starts_at"))).containsExactly(1L);
        assertThat(ids(query -> query.whereNowOrPast("starts_at"))).containsExactly(1L, 2L);
        assertThat(ids(query -> query.whereFuture("starts_at"))).containsExactly(3L, 4L);
        assertThat(ids(query -> query.whereNowOrFuture("starts_at"))).containsExactly(2L, 3L, 4L);
        assertThat(ids(query -> query.whereToday("starts_at"))).containsExactly(2L, 3L);
        assertThat(ids(query -> query.whereBeforeToday("starts_at").orWhereAfterToday("starts_at")))
                .containsExactly(1L, 4L);
        assertThat(ids(query -> query.whereTodayOrBefore("starts_at").whereTodayOrAfter("starts_at")))
                .containsExactly(2L, 3L);
    }

    @Test
    void aValueLiesBetweenColumnsAndRowsCompareInOrder() {
        assertThat(ids(query -> query.whereValueBetween(8, "least", "most"))).containsExactly(2L, 3L);
        assertThat(ids(query -> query.whereValueNotBetween("8", "least", "most")))
                .containsExactly(1L, 4L);
        assertThat(ids(query -> query.whereRowValues(List.of("least", "most"), ">", List.of(1, 5))))
                .containsExactly(2L, 3L, 4L);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> talks().whereRowValues(List.of("least", "most"), ">", List.of(1)));
    }

    @Test
    void jsonArraysOverlap() {
        assertThat(ids(query -> query.whereJsonOverlaps("meta->tags", List.of("coal", "sea"))))
                .containsExactly(1L, 2L);
        assertThat(ids(query -> query.whereJsonDoesntOverlap("meta->tags", List.of("wind"))))
                .containsExactly(2L, 4L);
        assertThat(ids(query -> query.whereJsonOverlaps("meta->tags", List.of())))
                .isEmpty();
    }

    @Test
    void fullTextSearchWorksOnTheServersAndIsRefusedElsewhere() {
        List<String> columns = List.of("title", "summary");
        if (database == TestDatabase.SQLITE || database == TestDatabase.H2) {
            assertThatThrownBy(() -> talks().whereFullText(columns, "engines")).hasMessageContaining("whereLike");
            return;
        }
        Schema.table("talks", table -> table.fullText("title", "summary"));

        assertThat(ids(query -> query.whereFullText(columns, "ENGINES ' & (").orWhereFullText(columns, "rockets")))
                .containsExactly(2L, 4L);

        Schema.table("talks", table -> table.dropFullText(columns));
    }

    @Test
    void textFromARequestComparesWithEveryType() {
        assertThat(ids(query -> query.where("id", "2").where("starts_at", "2031-02-03 12:00:00")))
                .containsExactly(2L);
        assertThat(ids(query -> query.whereIn("id", List.of("1", "3")).whereBetween("most", "5", "8")))
                .containsExactly(1L, 3L);
        assertThat(talks().value("id")).isInstanceOf(Long.class);
    }

    @Test
    void anyKeyInAJsonPathStaysAKey() {
        Schema.create("documents", table -> table.json("body"));
        Random random = new Random(38);
        String alphabet = "az09 '`?:;,.$*%{}()/~@#é語";
        for (int round = 0; round < 25; round++) {
            StringBuilder key = new StringBuilder("k");
            random.ints(1 + random.nextInt(8), 0, alphabet.length())
                    .forEach(index -> key.append(alphabet.charAt(index)));
            DB.table("documents").delete();
            DB.table("documents").insert(Map.of("body", Map.of(key.toString(), "old", "other", 1)));

            DB.table("documents").where("body->" + key, "old").update(Map.of("body->" + key, "new"));

            assertThat(DB.table("documents").value("body", Map.class))
                    .isEqualTo(Map.of(key.toString(), "new", "other", 1));
        }
    }

    @Test
    void longListsHoldTextAndTimesToo() {
        List<String> titles = IntStream.range(0, 1_500)
                .mapToObj(number -> number == 7 ? "Gliders" : "{\"it's\\," + number)
                .toList();
        List<Instant> times = IntStream.range(0, 1_500)
                .mapToObj(hours -> NOW.plus(Duration.ofHours(hours)))
                .toList();

        assertThat(ids(query -> query.whereIn("title", titles))).containsExactly(3L);
        assertThat(ids(query -> query.whereNotIn("starts_at", times))).containsExactly(1L);
        assertThat(ids(query -> query.whereIn(
                        "id",
                        IntStream.range(3, 1_500).mapToObj(String::valueOf).toList())))
                .containsExactly(3L, 4L);
    }

    @Test
    void orWhereTakesAnyPairOfAMap() {
        assertThat(ids(query -> query.where("id", 1).orWhere(Map.of("least", 7, "most", 30))))
                .containsExactly(1L, 3L, 4L);
    }

    @Test
    void onlyAddSelectPutsASubqueryBesideEveryColumn() {
        Map<String, QueryBuilder> total = Map.of("total", talks().selectRaw("count(*)"));

        assertThat(talks().select(total).firstOrFail()).containsOnlyKeys("total");
        assertThat(talks().addSelect(total).firstOrFail()).containsKeys("total", "title");
    }

    @Test
    void aPageStartsBeyondAKey() {
        assertThat(talks().forPageAfterId(2, 1).pluck("id")).containsExactly(2L, 3L);
        assertThat(talks().forPageBeforeId(2, 4).pluck("id")).containsExactly(3L, 2L);
        assertThat(talks().forPageBeforeId(1, null).pluck("id")).containsExactly(4L);
    }

    @Test
    void pluckingByANullKeyGivesAnEmptyOne() {
        assertThat(talks().where("id", 3).pluck("title", "summary")).isEqualTo(Map.of("", "Gliders"));
    }

    private static void add(String title, int least, int most, List<String> tags, Instant start) {
        talks().insert(Map.of(
                "title", title, "least", least, "most", most, "meta", Map.of("tags", tags), "starts_at", start));
    }

    private static List<Long> ids(Consumer<QueryBuilder> conditions) {
        return talks().tap(conditions).orderBy("id").pluck("id", Long.class);
    }

    private static QueryBuilder talks() {
        return DB.table("talks");
    }

    static class Noon {

        @Bean
        Clock clock() {
            return Clock.fixed(NOW, ZoneOffset.UTC);
        }
    }
}
