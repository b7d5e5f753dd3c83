package io.github.laravelspring.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.pagination.Cursor;
import io.github.laravelspring.pagination.CursorPaginator;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.OnEveryDatabase;
import io.github.laravelspring.testsupport.TestDatabase;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

/** What the recorded cases leave out: JDBC's traps, bad input, and the methods that take lambdas. */
class QueryBuilderTest extends OnEveryDatabase {

    enum Size {
        SMALL,
        LARGE
    }

    record Item(long id, String name, Size size, BigDecimal price, Instant seenAt, Map<String, List<Integer>> meta) {}

    @Override
    protected void prepareDatabase() {
        Schema.create("items", table -> {
            table.id();
            table.string("name").unique();
            table.string("size").nullable();
            table.integer("rank").defaultValue(0);
            table.decimal("price").nullable();
            table.dateTime("seen_at").nullable();
            table.timestampTz("sent_at").nullable();
            table.json("meta").nullable();
            table.uuid("token").nullable();
            table.binary("bytes").nullable();
        });
    }

    @BeforeEach
    void empty() {
        items().truncate();
    }

    @Test
    void rowsBecomeRecords() {
        Item item = new Item(
                1,
                "lamp",
                Size.LARGE,
                new BigDecimal("12.25"),
                Instant.parse("2031-02-03T04:05:06Z"),
                Map.of("a", List.of(1)));
        items().insert(Map.of(
                "name",
                item.name(),
                "size",
                item.size(),
                "price",
                item.price(),
                "seen_at",
                item.seenAt(),
                "meta",
                item.meta()));

        assertThat(items().get(Item.class)).containsExactly(item);
        assertThat(items().first()).containsEntry("id", 1L).containsEntry("seen_at", "2031-02-03 04:05:06");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> items().first().get("name", Integer.class))
                .withMessageContainingAll("name", "lamp", "Integer");
    }

    @Test
    void uuidsAndBytesComeBack() {
        UUID token = UUID.randomUUID();
        items().insert(Map.of("name", "key", "token", token, "bytes", new byte[] {0, -1, 39}));

        Row row = items().where("token", token.toString()).sole();

        assertThat(row.get("token", UUID.class)).isEqualTo(token);
        assertThat(row.get("bytes", byte[].class)).containsExactly(0, -1, 39);
    }

    @Test
    void timesDoNotShiftWithTheZoneOfTheJvm() {
        TimeZone original = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
        // On that night New York has no 02:30.
        Instant time = Instant.parse("2031-03-09T02:30:00Z");
        try (ConfigurableApplicationContext inNewYork = DatabaseApp.start(properties);
                ExecutionScope scope = inNewYork.getBean(Application.class).openScope()) {
            items().insert(Map.of("name", "clock", "seen_at", time, "sent_at", time));

            Row row = items().where("seen_at", "2031-03-09 02:30:00")
                    .where("sent_at", time)
                    .sole();

            assertThat(row.get("seen_at", Instant.class)).isEqualTo(time);
            assertThat(row.get("sent_at", Instant.class)).isEqualTo(time);
        } finally {
            TimeZone.setDefault(original);
        }
    }

    @Test
    void decimalsCompareWithComputedValues() {
        items().insert(Map.of("name", "pen", "price", new BigDecimal("2.50")));

        assertThat(items().whereRaw("price * 2 > ?", new BigDecimal("4.75")).count())
                .isOne();
    }

    @Test
    void anUpdateCountsUnchangedRowsAndAnOffsetNeedsNoLimit() {
        fill(3);

        assertThat(items().update(Map.of("size", "SMALL"))).isEqualTo(3);
        assertThat(items().update(Map.of("size", "SMALL"))).isEqualTo(3);
        assertThat(items().orderBy("id").offset(2).pluck("id")).containsExactly(3L);
    }

    @Test
    void listsAndInsertsMayExceedEveryParameterLimit() {
        fill(2_500);
        List<Integer> ids = IntStream.rangeClosed(2_001, 302_000).boxed().toList();
        List<String> names = IntStream.rangeClosed(1, 1_500)
                .mapToObj(id -> id % 2 == 0 ? "item " + id : "\"{x,\\'" + id)
                .toList();

        assertThat(items().whereIn("id", ids).count()).isEqualTo(500);
        assertThat(items().whereNotIn(
                                "id",
                                ids.stream().limit(2_000).map(String::valueOf).toList())
                        .count())
                .isEqualTo(2_000);
        assertThat(items().whereIn("name", names).count()).isEqualTo(750);
    }

    @Test
    void aBulkInsertThatFailsLateInsertsNothing() {
        List<Map<String, String>> rows = IntStream.range(0, 1_500)
                .mapToObj(id -> Map.of("name", "n" + id % 1_499))
                .toList();

        assertThatThrownBy(() -> items().insert(rows)).isInstanceOf(UniqueConstraintViolationException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> items().insert(List.of(Map.of("name", "a"), Map.of("size", "b"))))
                .withMessageContaining("Row 2");
        assertThat(items().exists()).isFalse();
    }

    @Test
    void anErrorCarriesItsSqlButNotItsValues() {
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> items().where("missing", "s3cret").get())
                .withMessageContaining("select * from")
                .withMessageNotContaining("s3cret")
                .satisfies(failure -> assertThat(failure.getBindings()).containsExactly("s3cret"));
    }

    @Test
    void namesFromARequestStayNames() {
        fill(2);

        for (String name : List.of("id\" or 1=1 --", "id` or 1=1 --", "(select 1)", "id, name", "id?")) {
            assertThatThrownBy(() -> items().orderBy(name).get()).isInstanceOf(QueryException.class);
            assertThatThrownBy(() -> items().where(name, 1).get()).isInstanceOf(QueryException.class);
        }
        assertThat(items().where("meta->a') or 1=1 or ('?", "x").count()).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> items().where("meta->a\\') or 1=1 --", "x"));
        assertThatIllegalArgumentException().isThrownBy(() -> items().where("id", "= 1 or 1 =", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> items().where("id", List.of(1, 2)));
    }

    @Test
    void sortingByInputKeepsToTheAllowedColumns() {
        fill(2);

        assertThat(items().orderByAllowed("name", "DESC", List.of("name")).pluck("id"))
                .containsExactly(2L, 1L);
        assertThat(items().orderByAllowed("name", "; drop", List.of("name")).pluck("id"))
                .containsExactly(1L, 2L);
        assertThat(items().orderByAllowed("token", "desc", List.of("name")).toSql())
                .doesNotContain("order by");
    }

    @Test
    void chunksByIdEndAfterOrWhere() {
        fill(9);
        QueryBuilder query = items().where("id", "<", 4).orWhere("id", ">", 6);
        List<Object> visited = new ArrayList<>();

        query.chunkById(2, chunk -> chunk.forEach(row -> visited.add(row.get("id"))));

        assertThat(visited).containsExactly(1L, 2L, 3L, 7L, 8L, 9L);
        assertThat(ids(query.lazyByIdDesc(2))).containsExactly(9L, 8L, 7L, 3L, 2L, 1L);
    }

    @Test
    void chunksKeepTheLimitAndOffsetOfTheQuery() {
        fill(9);

        assertThat(ids(items().orderBy("id").offset(1).limit(5).lazy(2))).containsExactly(2L, 3L, 4L, 5L, 6L);
        assertThat(ids(items().offset(1).limit(5).lazyById(2))).containsExactly(2L, 3L, 4L, 5L, 6L);
        assertThatIllegalStateException()
                .isThrownBy(() -> items().chunk(2, chunk -> {}))
                .withMessageContaining("orderBy");
    }

    @Test
    void aCursorLetsItsLoopWriteAndGivesBackItsConnection() {
        fill(3);

        for (Row row : items().orderBy("id").cursor()) {
            items().where("id", row.get("id")).update(Map.of("rank", 7));
        }
        DB.transaction(() -> items().cursor()
                .forEach(row -> items().where("id", row.get("id")).increment("rank")));

        assertThat(items().orderBy("id").cursor().first()).containsEntry("id", 1L);
        assertThat(items().pluck("rank")).containsOnly(8L);
        assertThat(context.getBean(HikariDataSource.class).getHikariPoolMXBean().getActiveConnections())
                .isZero();
    }

    @Test
    void cursorPagesGoForwardAndBackThroughTies() {
        fill(7);
        List<QueryBuilder> queries = List.of(
                items().orderByDesc("rank").orderBy("items.id"),
                items().select("id", "rank as level").orderByDesc("level").orderBy("id"),
                items().where("id", "<", 4)
                        .select("id", "rank")
                        .union(items().select("id", "rank"))
                        .orderByDesc("rank")
                        .orderBy("id"));

        for (QueryBuilder query : queries) {
            CursorPaginator<Row> first = query.cursorPaginate(3);
            CursorPaginator<Row> second = query.cursorPaginate(
                    3, "cursor", Cursor.fromEncoded(first.nextCursor().encode()));
            CursorPaginator<Row> third = query.cursorPaginate(3, "cursor", second.nextCursor());
            CursorPaginator<Row> back = query.cursorPaginate(3, "cursor", second.previousCursor());

            assertThat(List.of(ids(first), ids(second), ids(third), ids(back)))
                    .containsExactly(List.of(2L, 5L, 1L), List.of(4L, 7L, 3L), List.of(6L), List.of(2L, 5L, 1L));
            assertThat(List.of(first.onFirstPage(), back.onFirstPage(), third.onLastPage(), back.hasMorePages()))
                    .containsOnly(true);
        }
    }

    @Test
    void jsonNumbersObjectsAndUpdatesWorkAlike() {
        items().insert(List.of(
                Map.of(
                        "name",
                        "a",
                        "meta",
                        Map.of("n", 10, "tags", List.of(1, 2), "crew", List.of(Map.of("id", 4, "x", 1)))),
                Map.of("name", "b", "meta", Map.of("n", 9, "tags", List.of(2)))));

        assertThat(items().where("meta->n", ">", 9).pluck("name")).containsExactly("a");
        assertThat(items().where("meta->n", "9").pluck("name")).containsExactly("b");
        assertThat(items().whereJsonContains("meta->tags", List.of(2, 1)).pluck("name"))
                .containsExactly("a");
        assertThat(items().whereJsonContains("meta->crew", List.of(Map.of("id", 4)))
                        .pluck("name"))
                .containsExactly("a");

        items().where("name", "b").update(Map.of("meta->on", true, "meta->tags", List.of("x"), "meta->n", 3));

        assertThat(items().where("meta->on", true).where("meta->n", 3).pluck("meta->tags[0]"))
                .containsExactly("x");
    }

    @Test
    void likeIgnoresCaseUnlessAsked() {
        items().insert(Map.of("name", "Lamp*"));

        assertThat(items().whereLike("name", "lam%").count()).isOne();
        assertThat(items().whereLike("name", "lam%", true).count()).isZero();
        assertThat(items().whereLike("name", "L_mp*", true).count()).isOne();
    }

    @Test
    void postgresDecimalsMayBeNoNumber() {
        assumeTrue(database == TestDatabase.POSTGRES);

        assertThat(DB.scalar("select 'NaN'::numeric")).isEqualTo(Double.NaN);
    }

    @Test
    void postgresJsonOperatorsAreNoPlaceholders() {
        assumeTrue(database == TestDatabase.POSTGRES);
        items().insert(Map.of("name", "a", "meta", Map.of("key", 1)));

        assertThat(items().where(DB.raw("meta::jsonb"), "?", "key")
                        .whereRaw("meta::jsonb ?? ?", "key")
                        .count())
                .isOne();
    }

    @Test
    void statementsCanBeHeardLoggedAndPretended() {
        List<QueryExecuted> heard = new ArrayList<>();
        DB.listen(heard::add);

        List<QueryExecuted> pretended = DB.pretend(() -> DB.insert("insert into items (name) values (?)", "ghost"));
        List<QueryExecuted> logged =
                DB.logQueries(() -> assertThat(DB.scalar("select count(*) from items where id > ?", 0))
                        .isEqualTo(0L));

        assertThat(pretended).extracting(QueryExecuted::bindings).containsExactly(List.of("ghost"));
        assertThat(heard).isEqualTo(logged).hasSize(1);
    }

    private static QueryBuilder items() {
        return DB.table("items");
    }

    private static void fill(int count) {
        items().insert(IntStream.rangeClosed(1, count)
                .mapToObj(id -> Map.of("name", "item " + id, "rank", id % 3))
                .toList());
    }

    private static List<Object> ids(Iterable<Row> rows) {
        return StreamSupport.stream(rows.spliterator(), false)
                .map(row -> row.get("id"))
                .toList();
    }
}
