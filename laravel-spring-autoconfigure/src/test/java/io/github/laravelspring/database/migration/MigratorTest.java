package io.github.laravelspring.database.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Blueprint;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.OnEveryDatabase;
import io.github.laravelspring.testsupport.TestDatabase;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.StringUtils;

class MigratorTest extends OnEveryDatabase {

    private static final AtomicInteger RUNS = new AtomicInteger();
    private static final AtomicBoolean BREAK_SECOND = new AtomicBoolean();
    private static final Class<?>[] BEANS = {
        V2AddColour.class, V1CreatePaints.class, Component.class, DatabaseSeeder.class, Console.class
    };

    @Override
    protected Class<?>[] configurations() {
        return BEANS;
    }

    @BeforeEach
    void wipe() {
        Schema.connection(null).dropAllTables();
        RUNS.set(0);
        BREAK_SECOND.set(false);
    }

    @Test
    void migratesInOrderOnceAndRollsBack() {
        assertThat(artisan("migrate:status").output()).contains("Pending").doesNotContain("Ran");
        assertThat(artisan("migrate", "--force").output())
                .containsSubsequence("V1CreatePaints", "V2AddColour", "create_chores_table");
        assertThat(artisan("migrate", "--force").output()).contains("No migration is pending");
        assertThat(migrator().status()).extracting(MigrationStatus::batch).containsExactly(1, 1, 1);

        artisan("migrate:rollback", "--step=2", "--force");

        assertThat(Schema.getColumnListing("paints")).containsExactly("id");

        artisan("migrate", "--step", "--force");
        artisan("migrate:rollback", "--force");

        assertThat(migrator().status()).extracting(MigrationStatus::batch).containsExactly(1, 2, null);

        artisan("migrate:reset", "--force");

        assertThat(Schema.getTableListing()).containsExactly("migrations");
    }

    @Test
    void pretendingPrintsSqlAndChangesNothing() {
        assertThat(artisan("migrate", "--pretend").output())
                .containsIgnoringCase("create table")
                .containsIgnoringCase("colour");
        assertThat(Schema.getTableListing()).isEmpty();
    }

    @Test
    void productionNeedsForce() {
        migrator().migrate();

        for (String command : List.of(
                "migrate", "migrate:fresh", "migrate:rollback", "migrate:reset", "migrate:refresh", "db:seed")) {
            assertThat(artisan(command).errorOutput()).as(command).contains("--force");
        }
        assertThat(RUNS).hasValue(1);
        assertThat(DB.table("paints").count()).isZero();
    }

    @Test
    void freshAndRefreshStartAgainAndSeed() {
        Schema.create("strays", Blueprint::id);

        artisan("migrate:fresh", "--seed", "--force");
        artisan("migrate:refresh", "--seed", "--force");

        assertThat(Schema.hasTable("strays")).isFalse();
        assertThat(DB.table("paints").pluck("colour")).containsExactly("red");
        assertThat(artisan("db:seed", "DatabaseSeder", "--force").errorOutput())
                .contains("Did you mean 'DatabaseSeeder'");
    }

    @Test
    void aFailureNamesItsMigrationAndKeepsTheEarlierOnes() {
        BREAK_SECOND.set(true);

        assertThatExceptionOfType(MigrationException.class)
                .isThrownBy(migrator()::migrate)
                .withMessageContaining("V2AddColour");
        assertThat(migrator().status()).extracting(MigrationStatus::batch).containsExactly(1, null, null);
        assertThat(Schema.hasColumn("paints", "colour")).isEqualTo(database != TestDatabase.POSTGRES);
    }

    @Test
    void aComponentLeavesAloneATableThatTheAppMade() {
        Schema.create("chores", Blueprint::id);

        migrator().migrate();
        migrator().reset();

        assertThat(Schema.hasTable("chores")).isTrue();
        assertThat(artisan("schema:sql", "--driver=pgsql").output())
                .contains("create table \"chores\" (\"id\" bigserial not null primary key);");
    }

    @Test
    void nodesThatStartAtOnceMigrateAndSeedOnce() {
        String[] settings = with(
                "laravel.database.migrations.on-startup=true", "laravel.database.migrations.seed-new-database=true");
        List<CompletableFuture<ConfigurableApplicationContext>> nodes = IntStream.range(0, 3)
                .mapToObj(node -> CompletableFuture.supplyAsync(
                        () -> DatabaseApp.start(settings, BEANS), task -> new Thread(task).start()))
                .toList();
        nodes.forEach(node -> node.join().close());

        assertThat(RUNS).hasValue(1);
        assertThat(DB.table("migrations").count()).isEqualTo(3);
        assertThat(DB.table("paints").count()).isOne();
    }

    @Test
    void besideALaravelAppItKeepsToItsOwnTables() {
        new MigrationRecords(DB.connection(), "migrations").createIfMissing();
        DB.table("migrations").insert(Map.of("migration", "2014_10_12_000000_create_users_table", "batch", 1));

        assertThatThrownBy(migrator()::migrate).hasMessageContaining("laravel.shared-with-php");
        assertThatThrownBy(migrator()::fresh).hasMessageContaining("laravel.shared-with-php");

        try (ConfigurableApplicationContext shared = DatabaseApp.start(with("laravel.shared-with-php=true"), BEANS);
                ExecutionScope scope = shared.getBean(Application.class).openScope()) {
            shared.getBean(Migrator.class).migrate();

            assertThatThrownBy(shared.getBean(Migrator.class)::fresh).hasMessageContaining("refused");
        }
        assertThat(DB.table("migrations").count()).isOne();
        assertThat(DB.table("spring_migrations").count()).isEqualTo(3);
    }

    private String[] with(String... more) {
        return StringUtils.concatenateStringArrays(properties, more);
    }

    private Migrator migrator() {
        return context.getBean(Migrator.class);
    }

    private CommandResult artisan(String command, String... arguments) {
        return context.getBean(ConsoleKernel.class).call(command, arguments);
    }

    @ImportAutoConfiguration(LaravelConsoleAutoConfiguration.class)
    static class Console {}

    static class V1CreatePaints extends Migration {

        @Override
        public void up() {
            RUNS.incrementAndGet();
            Schema.create("paints", Blueprint::id);
        }

        @Override
        public void down() {
            Schema.drop("paints");
        }
    }

    static class V2AddColour extends Migration {

        @Override
        public void up() {
            Schema.table("paints", table -> table.string("colour").nullable());
            if (BREAK_SECOND.get()) {
                DB.statement("not sql");
            }
        }

        @Override
        public void down() {
            Schema.table("paints", table -> table.dropColumn("colour"));
        }
    }

    static class Component implements ComponentTables {

        @Override
        public List<ComponentTable> tables() {
            return List.of(new ComponentTable(null, "chores", Blueprint::id));
        }
    }

    static class DatabaseSeeder extends Seeder {

        @Override
        public void run() {
            DB.table("paints").insert(Map.of("colour", "red"));
        }
    }
}
