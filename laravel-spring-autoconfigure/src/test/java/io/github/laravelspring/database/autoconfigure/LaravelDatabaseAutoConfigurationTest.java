package io.github.laravelspring.database.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.migration.Migrator;
import io.github.laravelspring.database.schema.Blueprint;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.MassAssignmentException;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelRegistry;
import io.github.laravelspring.eloquent.attributes.Connection;
import io.github.laravelspring.eloquent.attributes.Guarded;
import io.github.laravelspring.eloquent.attributes.WithoutTimestamps;
import io.github.laravelspring.eloquent.autoconfigure.LaravelEloquentAutoConfiguration;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.assertj.AssertableApplicationContext;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class LaravelDatabaseAutoConfigurationTest {

    private final ApplicationContextRunner withoutDataSource = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelDatabaseAutoConfiguration.class,
                    LaravelEloquentAutoConfiguration.class));
    private final ApplicationContextRunner runner =
            withoutDataSource.withBean("mainDataSource", DataSource.class, () -> h2(), bean -> bean.setPrimary(true));

    @Test
    void setsUpByDefaultWithoutOpeningAConnection() {
        DataSource dataSource = mock(DataSource.class);

        withoutDataSource.withBean(DataSource.class, () -> dataSource).run(context -> {
            assertThat(context)
                    .hasSingleBean(DatabaseManager.class)
                    .hasSingleBean(Migrator.class)
                    .hasSingleBean(ModelRegistry.class);
            verifyNoInteractions(dataSource);
        });
    }

    @Test
    void canBeDisabled() {
        runner.withPropertyValues("laravel.database.enabled=false")
                .run(LaravelDatabaseAutoConfigurationTest::assertAbsent);
        runner.withPropertyValues("laravel.eloquent.enabled=false")
                .run(context ->
                        assertThat(context).hasSingleBean(DatabaseManager.class).doesNotHaveBean(ModelRegistry.class));
    }

    @Test
    void staysOutWithoutADataSourceOrSpringJdbc() {
        withoutDataSource.run(LaravelDatabaseAutoConfigurationTest::assertAbsent);
        runner.withClassLoader(new FilteredClassLoader(DataSourceUtils.class))
                .run(LaravelDatabaseAutoConfigurationTest::assertAbsent);
    }

    @Test
    void backsOffForTheUsersBeans() {
        DatabaseManager databases = mock(DatabaseManager.class);

        runner.withBean("ownDatabases", DatabaseManager.class, () -> databases)
                .withUserConfiguration(OwnRegistry.class)
                .run(context -> assertThat(context)
                        .hasNotFailed()
                        .doesNotHaveBean("laravelDatabaseManager")
                        .doesNotHaveBean("laravelModelRegistry"));
    }

    @Test
    void namedConnectionsAreDataSourceBeans() {
        runner.withBean("archiveDataSource", DataSource.class, () -> h2()).run(context -> {
            Schema.connection("archive").create("old_orders", Blueprint::id);
            OldOrder order = Model.query(OldOrder.class).create(Map.of());

            assertThat(order.fresh().is(order)).isTrue();
            assertThat(Schema.hasTable("old_orders")).isFalse();
            DB.usingConnection(
                    "archive", () -> assertThat(DB.table("old_orders").count()).isOne());
            assertThatExceptionOfType(MisconfigurationException.class)
                    .isThrownBy(() -> DB.connection("archiv"))
                    .withMessageContaining("archiveDataSource");
        });
    }

    @Test
    void settingsChooseTheDefaultConnectionAndStrictness() {
        runner.withBean("archiveDataSource", DataSource.class, () -> h2())
                .withPropertyValues("laravel.database.default=archive", "laravel.eloquent.strict=true")
                .run(context -> {
                    assertThat(DB.connection().getDataSource()).isSameAs(context.getBean("archiveDataSource"));
                    assertThatExceptionOfType(MassAssignmentException.class)
                            .isThrownBy(() -> new OldOrder().fill(Map.of("id", 1)));
                });
    }

    @Test
    void aBeanThatQueriesAsItIsMadeWaitsForSpringsOwnMigrations(@TempDir Path directory) throws IOException {
        Path script = Files.writeString(directory.resolve("schema.sql"), "create table settings (id int)");

        runner.withConfiguration(AutoConfigurations.of(DataSourceInitializationAutoConfiguration.class))
                .withPropertyValues("spring.sql.init.schema-locations=" + script.toUri())
                .withBean(
                        "settingsCount", Long.class, () -> DB.table("settings").count())
                .run(context -> assertThat(context).getBean("settingsCount").isEqualTo(0L));
    }

    private static void assertAbsent(AssertableApplicationContext context) {
        assertThat(context)
                .hasNotFailed()
                .doesNotHaveBean(DatabaseManager.class)
                .doesNotHaveBean(ModelRegistry.class);
    }

    private static DataSource h2() {
        return new DriverManagerDataSource("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    }

    @Connection("archive")
    @Guarded("id")
    @WithoutTimestamps
    static class OldOrder extends Model<OldOrder> {
        Long id;
    }

    static class OwnRegistry {

        @Bean
        ModelRegistry ownRegistry(Application application, DatabaseManager databases) {
            return new ModelRegistry(application, databases, true, Locale.FRANCE);
        }
    }
}
