package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.Jvm;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.ConfigurableApplicationContext;

/** Streams more data than the heap holds, in a JVM of its own that is also in another time zone. */
class StreamingSoakTest {

    private static final int ROWS = Prerequisites.size(10_000, 1_000_000);
    private static final int CHARACTERS_IN_ALL = Prerequisites.size(70_000_000, 100_000_000);
    private static final Instant TAKEN_AT = Instant.parse("2031-02-03T04:05:06Z");

    @TempDir
    Path directory;

    /** The servers, whose drivers read a whole result unless told otherwise; under {@code -Psoak}, all four. */
    static Stream<TestDatabase> databases() {
        return Stream.of(TestDatabase.POSTGRES, TestDatabase.MARIADB, TestDatabase.SQLITE, TestDatabase.H2)
                .limit(Prerequisites.size(2, 4));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void cursorAndLazyByIdFitInASmallHeap(TestDatabase database) throws IOException, InterruptedException {
        String[] properties = database == TestDatabase.H2
                ? new String[] {"spring.datasource.url=jdbc:h2:" + directory.resolve("soak") + ";MAX_MEMORY_ROWS=100"}
                : database.create();
        try (ConfigurableApplicationContext context = DatabaseApp.start(properties)) {
            createReadings();
        }

        String expected = ROWS + " rows from " + TAKEN_AT;
        assertThat(readInSmallHeap(properties)).contains("cursor: " + expected, "lazyById: " + expected);
    }

    private static void createReadings() {
        Schema.create("readings", table -> {
            table.id();
            table.text("payload");
            table.timestamp("taken_at");
        });
        Map<String, Object> row = Map.of("payload", "x".repeat(CHARACTERS_IN_ALL / ROWS), "taken_at", TAKEN_AT);
        for (int written = 0; written < ROWS; written += 500) {
            DB.table("readings").insert(Collections.nCopies(500, row));
        }
    }

    private String readInSmallHeap(String[] properties) throws IOException, InterruptedException {
        List<String> options = List.of("-Xmx64m", "-Duser.timezone=Pacific/Auckland");
        Path output = directory.resolve("output.txt");
        Process reader = Jvm.running(Reader.class, options, properties)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(reader.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            reader.destroyForcibly();
        }
        return Files.readString(output);
    }

    static class Reading extends Model<Reading> {
        long id;
        String payload;
        Instant takenAt;
    }

    static final class Reader {

        public static void main(String[] properties) {
            try (ConfigurableApplicationContext context = DatabaseApp.start(properties)) {
                report("cursor", Model.query(Reading.class).cursor());
                report("lazyById", Model.query(Reading.class).lazyById());
            }
        }

        private static void report(String method, Iterable<Reading> readings) {
            long count = 0;
            Instant takenAt = null;
            for (Reading reading : readings) {
                count++;
                takenAt = reading.takenAt;
            }
            System.out.println(method + ": " + count + " rows from " + takenAt);
        }
    }
}
