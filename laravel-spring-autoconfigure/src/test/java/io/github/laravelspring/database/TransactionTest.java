package io.github.laravelspring.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.testsupport.OnEveryDatabase;
import io.github.laravelspring.testsupport.TestDatabase;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

class TransactionTest extends OnEveryDatabase {

    private final List<String> events = new CopyOnWriteArrayList<>();

    @Override
    protected Class<?>[] configurations() {
        return new Class<?>[] {Declarative.class};
    }

    @Override
    protected void prepareDatabase() {
        Schema.create("notes", table -> {
            table.string("name").primary();
            table.integer("hits").defaultValue(0);
        });
    }

    @BeforeEach
    void empty() {
        events.clear();
        DB.table("notes").delete();
    }

    @Test
    void commitsWhatReturnsAndRollsBackWhatThrows() {
        assertThat(DB.transaction(() -> DB.table("notes").insertOrIgnore(Map.of("name", "kept"))))
                .isOne();
        failing(DB::transaction, () -> write("lost"));

        assertThat(names()).containsExactly("kept");
        assertThat(DB.inTransaction()).isFalse();
    }

    @Test
    void anInnerTransactionIsUndoneAloneWithItsCallbacks() {
        DB.transaction(() -> {
            write("outer");
            DB.afterCommit(() -> events.add("outer committed"));
            failing(DB::transaction, () -> {
                write("inner");
                DB.transaction(() -> DB.afterCommit(() -> events.add("innermost committed")));
                DB.afterRollback(() -> events.add("inner undone"));
            });
            assertThatThrownBy(() -> DB.transaction(() -> write("outer")))
                    .isInstanceOf(UniqueConstraintViolationException.class);
            write("later");
            assertThat(events).isEmpty();
        });

        assertThat(names()).containsExactly("later", "outer");
        assertThat(events).containsExactly("outer committed", "inner undone");
    }

    @Test
    void isOneTransactionWithTransactional() {
        Declarative declarative = context.getBean(Declarative.class);

        failing(declarative::run, () -> DB.transaction(() -> write("inside annotation")));
        failing(
                DB::transaction,
                () -> declarative.run(() -> context.getBean(Declarative.class).insertWithJdbc()));

        assertThat(names()).isEmpty();
    }

    @Test
    void whatACallbackWritesAfterACommitIsKept() {
        context.getBean(Declarative.class)
                .run(() -> DB.afterCommit(() -> {
                    assertThat(DB.inTransaction()).isFalse();
                    write("plain");
                    DB.transaction(() -> write("transactional"));
                }));
        failing(context.getBean(Declarative.class)::run, () -> {
            DB.afterCommit(() -> write("never"));
            DB.afterRollback(() -> write("undone"));
        });
        DB.afterCommit(() -> write("at once"));

        assertThat(names()).containsExactly("at once", "plain", "transactional", "undone");
    }

    @Test
    void aFailingCallbackNeitherStopsTheOthersNorRepeatsTheWork() {
        assertThatIllegalStateException()
                .isThrownBy(() -> DB.transaction(3, () -> {
                    write("once");
                    DB.afterCommit(() -> {
                        throw new IllegalStateException(new SQLException("deadlock", "40001"));
                    });
                    DB.afterCommit(() -> events.add("second"));
                }));

        assertThat(events).containsExactly("second");
        assertThat(names()).containsExactly("once");
    }

    @Test
    void anOpenTransactionRollsBackUnlessCommitted() {
        try (OpenTransaction outer = DB.beginTransaction()) {
            write("kept");
            try (OpenTransaction inner = DB.beginTransaction()) {
                write("lost");
            }
            outer.commit();
        }

        assertThat(names()).containsExactly("kept");
    }

    @Test
    void aDeadlockIsTriedAgain() {
        assumeFalse(database == TestDatabase.SQLITE, "SQLite has one lock, and so no deadlocks");
        write("a");
        write("b");
        CountDownLatch bothLocked = new CountDownLatch(2);
        AtomicInteger attempts = new AtomicInteger();

        inParallel(
                2,
                index -> DB.transaction(5, () -> {
                    attempts.incrementAndGet();
                    DB.table("notes").where("name", index == 0 ? "a" : "b").increment("hits");
                    bothLocked.countDown();
                    await(bothLocked);
                    DB.table("notes").where("name", index == 0 ? "b" : "a").increment("hits");
                }));

        assertThat(attempts).hasValueGreaterThan(2);
        assertThat(DB.table("notes").pluck("hits")).containsExactly(2L, 2L);
    }

    @Test
    void readingAndThenWritingUnderALockLosesNoUpdate() {
        write("counter");
        Runnable bump = () -> {
            int hits =
                    DB.table("notes").where("name", "counter").lockForUpdate().value("hits", Integer.class);
            DB.table("notes").update(Map.of("hits", hits + 1));
        };

        inParallel(4, index -> {
            Consumer<Runnable> transaction = index % 2 == 0 ? DB::transaction : context.getBean(Declarative.class)::run;
            IntStream.range(0, 10).forEach(round -> transaction.accept(bump));
        });

        assertThat(DB.table("notes").value("hits")).isEqualTo(40L);
    }

    @Test
    void skipLockedPassesOverAnothersRow() {
        assumeFalse(database == TestDatabase.SQLITE, "SQLite has no row locks");
        write("a");
        write("b");
        Supplier<Object> claim =
                () -> DB.table("notes").orderBy("name").skipLocked().value("name");

        DB.transaction(() -> {
            DB.table("notes").where("name", "a").lockForUpdate().sole();
            inParallel(1, index -> assertThat(DB.transaction(claim)).isEqualTo("b"));
        });
    }

    private static void inParallel(int threads, IntConsumer work) {
        CompletableFuture.allOf(IntStream.range(0, threads)
                        .mapToObj(index ->
                                CompletableFuture.runAsync(() -> work.accept(index), task -> new Thread(task).start()))
                        .toArray(CompletableFuture[]::new))
                .orTimeout(2, TimeUnit.MINUTES)
                .join();
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException interruption) {
            throw new IllegalStateException(interruption);
        }
    }

    private static void failing(Consumer<Runnable> transaction, Runnable work) {
        assertThatThrownBy(() -> transaction.accept(() -> {
                    work.run();
                    throw new IllegalStateException("on purpose");
                }))
                .hasMessage("on purpose");
    }

    private static void write(String name) {
        DB.table("notes").insert(Map.of("name", name));
    }

    private static List<Object> names() {
        return DB.table("notes").orderBy("name").pluck("name");
    }

    static class Declarative {

        @Transactional
        public void run(Runnable work) {
            work.run();
        }

        public void insertWithJdbc() {
            new JdbcTemplate(DB.connection().getDataSource()).update("insert into notes (name) values ('jdbc')");
        }
    }
}
