package io.github.laravelspring.testing.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.migration.Migration;
import io.github.laravelspring.database.schema.Blueprint;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.env.RandomValuePropertySource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class DatabaseRefresherTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withInitializer(context -> RandomValuePropertySource.addToEnvironment(context.getEnvironment()))
            .withPropertyValues(Garden.SQLITE, "laravel.app.env=testing")
            .withUserConfiguration(Garden.class);

    @Test
    void rowsThatAMigrationInsertsComeBack() {
        runner.withUserConfiguration(V2AddBed.class).run(context -> {
            refresh(Defaults.class);
            DB.table("beds").update(Map.of("id", 9));
            refresh(Defaults.class);

            assertThat(DB.table("beds").pluck("id")).containsExactly(3L);
        });
    }

    @Test
    void aTableThatATestDroppedComesBack() {
        runner.run(context -> {
            refresh(Defaults.class);
            Schema.drop("plants");
            refresh(Defaults.class);

            assertThat(Schema.hasTable("plants")).isTrue();
        });
    }

    @Test
    void underFlywayTablesAreOnlyEmptied() {
        runner.run(context -> {
            for (String table : List.of("flyway_schema_history", "countries", "visits")) {
                Schema.create(table, Blueprint::id);
                DB.table(table).insert(Map.of("id", 1));
            }
            refresh(KeepingCountries.class);

            assertThat(DB.table("flyway_schema_history").count()).isOne();
            assertThat(DB.table("countries").count()).isOne();
            assertThat(DB.table("visits").count()).isZero();
            assertThat(Schema.hasTable("plants")).isTrue();
        });
    }

    @Test
    void refusesInProductionAndBesideALaravelApp() {
        for (String setting : List.of("laravel.app.env=production", "laravel.shared-with-php=true")) {
            runner.withPropertyValues(setting).run(context -> {
                Schema.create("orders", Blueprint::id);

                assertThatExceptionOfType(MisconfigurationException.class).isThrownBy(() -> refresh(Defaults.class));
                assertThat(Schema.getTableListing()).containsExactly("orders");
            });
        }
    }

    private static void refresh(Class<?> test) {
        DatabaseRefresher.of(App.current()).refresh(test.getAnnotation(RefreshDatabase.class));
    }

    @RefreshDatabase
    static class Defaults {}

    @RefreshDatabase(exceptTables = "countries")
    static class KeepingCountries {}

    static class V2AddBed extends Migration {

        @Override
        public void up() {
            DB.table("beds").insert(Map.of("id", 3));
        }
    }
}
