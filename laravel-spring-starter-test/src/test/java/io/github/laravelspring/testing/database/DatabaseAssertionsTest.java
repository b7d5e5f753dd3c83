package io.github.laravelspring.testing.database;

import static io.github.laravelspring.testing.database.DatabaseAssertions.assertDatabaseCount;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertDatabaseEmpty;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertDatabaseHas;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertDatabaseMissing;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertModelExists;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertModelMissing;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertNotSoftDeleted;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertQueryCount;
import static io.github.laravelspring.testing.database.DatabaseAssertions.assertSoftDeleted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.testing.database.Garden.Plant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(
        classes = Garden.class,
        properties = {Garden.SQLITE, "laravel.app.env=testing", "laravel.database.tune-sqlite=true"})
@RefreshDatabase(seeders = Garden.BedSeeder.class)
class DatabaseAssertionsTest {

    @RepeatedTest(2)
    void eachTestStartsFromTheSeededRowsAndReallyCommits() {
        List<String> events = new ArrayList<>();
        assertThat(DB.table("beds").pluck("id")).containsExactly(7L);

        DB.transaction(() -> {
            assertThat(DB.table("plants").insertGetId(Map.of("name", "fern", "bed_id", 7)))
                    .isOne();
            DB.afterCommit(() -> events.add("committed"));
        });

        assertThat(events).containsExactly("committed");
    }

    @Test
    void findsRowsByTableOrModel() {
        assertDatabaseEmpty(Plant.class);
        assertFails(() -> assertDatabaseHas("plants", Map.of("name", "fern")), "has no rows");
        Plant.sow("fern");

        assertDatabaseHas("plants", Map.of("name", "fern", "id", "1"));
        assertDatabaseHas(Plant.class, Collections.singletonMap("bed_id", null));
        assertDatabaseMissing(Plant.class, Map.of("name", "moss"));
        assertDatabaseCount("plants", 1);
        assertFails(() -> assertDatabaseHas(Plant.class, Map.of("name", "moss")), "name=moss", "name=fern");
        assertFails(() -> assertDatabaseMissing("plants", Map.of("name", "fern")), "found 1");
        assertFails(() -> assertDatabaseEmpty("plants"), "Expected 0 rows in 'plants', but found 1");
    }

    @Test
    void comparesJsonByPathOrAsAWhole() {
        DB.table("plants").insert(Map.of("name", "fern", "needs", "{\"water\": 3, \"soil\": [\"peat\"]}"));

        assertDatabaseHas("plants", Map.of("needs->water", 3, "needs->soil", List.of("peat")));
        assertDatabaseHas("plants", Map.of("needs", Map.of("soil", List.of("peat"), "water", 3)));
        assertFails(
                () -> assertDatabaseHas("plants", Map.of("name", "fern", "needs", Map.of("water", 3))),
                "Similar rows",
                "peat");
    }

    @Test
    void followsAModelThroughSoftAndRealDeletion() {
        Plant fern = Plant.sow("fern");
        assertNotSoftDeleted(fern);
        assertFails(() -> assertSoftDeleted(fern), "is not soft-deleted");

        fern.delete();
        assertSoftDeleted("plants", Map.of("name", "fern"));
        assertModelExists(fern);
        assertFails(() -> assertNotSoftDeleted("plants", Map.of("name", "fern")), "is soft-deleted");
        assertFails(() -> assertModelMissing(fern), "Expected no row");

        fern.forceDelete();
        assertModelMissing(fern);
        assertFails(() -> assertSoftDeleted(fern), "has no rows");
    }

    @Test
    void countsQueries() {
        assertQueryCount(1, () -> Plant.sow("fern"));
        assertFails(() -> assertQueryCount(0, () -> Plant.sow("moss")), "but 1 ran", "insert into");
    }

    private static void assertFails(Runnable assertion, String... parts) {
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(assertion::run)
                .withMessageContainingAll(parts);
    }
}
