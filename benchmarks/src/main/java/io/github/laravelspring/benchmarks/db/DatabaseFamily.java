package io.github.laravelspring.benchmarks.db;

import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import io.github.laravelspring.benchmarks.JmhMeasurement;
import io.github.laravelspring.benchmarks.Measurement;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.Assert;

/**
 * Eloquent beside {@code JdbcTemplate}, Hibernate and Spring Data JPA, in a schema of its own on the PostgreSQL server
 * that {@code POSTGRES_HOST}, {@code _PORT}, {@code _DATABASE}, {@code _USER} and {@code _PASSWORD} name.
 */
public final class DatabaseFamily implements Family {

    private final String schema = "benchmark_" + UUID.randomUUID().toString().replace("-", "");
    private ConfigurableApplicationContext context;

    @Override
    public String name() {
        return "db";
    }

    @Override
    public List<Comparison> prepare() {
        context = start();
        DB.unprepared("create schema " + schema);
        createProducts();
        verifySameResults();
        return List.of(
                new Comparison("db-rowmapper", side("readModels"), side("readWithRowMapper")),
                new Comparison("db-hibernate", side("readModels"), side("readWithHibernate")),
                new Comparison("db-save", side("saveModel"), side("saveWithRepository")));
    }

    @Override
    public void close() {
        if (context != null) {
            DB.unprepared("drop schema if exists " + schema + " cascade");
            context.close();
        }
    }

    private ConfigurableApplicationContext start() {
        String server = setting("HOST", "127.0.0.1") + ":" + setting("PORT", "5432");
        return new SpringApplicationBuilder(Shop.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties(
                        "spring.datasource.url=jdbc:postgresql://" + server + "/" + setting("DATABASE", "postgres")
                                + "?currentSchema=" + schema,
                        "spring.datasource.username=" + setting("USER", "postgres"),
                        "spring.datasource.password=" + setting("PASSWORD", ""),
                        // Otherwise db-save would measure the disk.
                        "spring.datasource.hikari.connection-init-sql=set synchronous_commit = off",
                        "logging.level.root=error",
                        "spring.jpa.properties.jakarta.persistence.validation.mode=none")
                .run();
    }

    private static void createProducts() {
        Schema.create("products", table -> {
            table.id();
            table.string("name");
            table.string("sku");
            table.decimal("price");
            table.integer("stock");
            table.bool("active");
            table.timestamps();
        });
        DB.table("products")
                .insert(IntStream.range(0, DatabaseBenchmark.ROWS)
                        .mapToObj(DatabaseFamily::product)
                        .toList());
    }

    private static Map<String, Object> product(int number) {
        Instant created = Instant.parse("2024-02-03T04:05:06Z").plusSeconds(3_607L * number);
        return Map.of(
                "name",
                "Product number " + number,
                "sku",
                "SKU-" + (100_000 + number),
                "price",
                BigDecimal.valueOf(199 + 37L * number, 2),
                "stock",
                number,
                "active",
                number % 3 != 0,
                "created_at",
                created,
                "updated_at",
                created.plusSeconds(60));
    }

    private static void verifySameResults() {
        DatabaseBenchmark work = new DatabaseBenchmark();
        List<ProductRow> expected = work.readWithRowMapper();
        Assert.state(expected.size() == DatabaseBenchmark.ROWS, "Rows are missing.");
        Assert.state(
                expected.equals(work.readModels().stream().map(Product::toRow).toList()), "The models differ.");
        Assert.state(
                expected.equals(work.readWithHibernate().stream()
                        .map(ProductEntity::toRow)
                        .toList()),
                "The entities differ.");
        work.saveModel();
        work.saveWithRepository();
        for (ProductRow before : expected.subList(0, 2)) {
            Product after = Product.query().findOrFail(before.id());
            Assert.state(
                    after.stock == before.stock() + 1 && after.updatedAt.isAfter(before.updatedAt()),
                    "A save was lost.");
        }
    }

    private static Measurement side(String method) {
        return new JmhMeasurement(DatabaseBenchmark.class, method);
    }

    private static String setting(String suffix, String fallback) {
        return System.getenv().getOrDefault("POSTGRES_" + suffix, fallback);
    }

    @EnableAutoConfiguration
    static class Shop {}
}
