package io.github.laravelspring.database.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.QueryException;
import io.github.laravelspring.database.Row;
import io.github.laravelspring.database.UniqueConstraintViolationException;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.OnEveryDatabase;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SchemaTest extends OnEveryDatabase {

    @BeforeEach
    void createTables() {
        Schema.connection(null).dropAllTables();
        Schema.create("users", table -> {
            table.id();
            table.string("name").unique();
        });
        Schema.create("posts", table -> {
            table.id();
            table.foreignId("user_id").constrained().cascadeOnDelete();
            table.string("title", 20).defaultValue("it's, (new)").index();
        });
        DB.table("users").insert(Map.of("name", "Ada"));
        DB.table("posts").insert(Map.of("user_id", 1));
    }

    @Test
    void tablesThatReferToEachOtherAreEmptiedTogether() {
        Schema.connection(null).truncateTables(List.of("users", "posts"));

        assertThat(DB.table("posts").count()).isZero();
        assertThat(DB.table("users").insertGetId(Map.of("name", "Ada"))).isOne();
    }

    @Test
    void everyColumnTypeCanBeCreated() {
        Schema.create("samples", table -> {
            table.increments("id");
            List.<Function<String, ColumnDefinition>>of(
                            table::unsignedTinyInteger,
                            table::smallInteger,
                            table::mediumInteger,
                            table::bigInteger,
                            table::decimal,
                            table::doublePrecision,
                            table::bool,
                            table::text,
                            table::mediumText,
                            table::longText,
                            table::json,
                            table::jsonb,
                            table::binary,
                            table::uuid,
                            table::ulid,
                            table::date,
                            table::time,
                            table::dateTime,
                            table::timestampTz,
                            table::ipAddress)
                    .forEach(type -> type.apply("c" + Str.random().toLowerCase(Locale.ROOT))
                            .nullable());
            table.enumValue("state", List.of("on", "off")).defaultValue("on").comment("it's a switch");
            table.bool("flag").defaultValue(true);
            table.integer("base").defaultValue(2);
            table.integer("twice").storedAs("base * 2");
            table.timestamp("stamped_at").useCurrent();
            table.nullableMorphs("owner");
            table.timestamps();
            table.softDeletes();
        });

        Row row = DB.table("samples").findOrFail(DB.table("samples").insertGetId(Map.of()));

        assertThat(row).hasSize(31).containsEntry("state", "on").containsEntry("twice", 4L);
        assertThat(row.get("flag", Boolean.class)).isTrue();
        assertThat(row.get("stamped_at", Instant.class)).isNotNull();
        assertThat(Schema.hasIndex("samples", List.of("owner_type", "owner_id")))
                .isTrue();
        assertThatThrownBy(() -> DB.table("samples").insert(Map.of("state", "broken")))
                .isInstanceOf(QueryException.class);
    }

    @Test
    void foreignKeysAreEnforcedAndCascade() {
        assertThatThrownBy(() -> DB.table("posts").insert(Map.of("user_id", 9))).isInstanceOf(QueryException.class);

        DB.table("users").delete();

        assertThat(DB.table("posts").count()).isZero();
    }

    @Test
    void columnsAndIndexesAreAddedRenamedAndDropped() {
        Schema.table("posts", table -> {
            table.softDeletes();
            table.string("slug").nullable().after("id").unique();
            table.dropIndex(List.of("title"));
            table.renameColumn("title", "heading");
        });

        assertThat(Schema.getColumnListing("posts"))
                .containsExactlyInAnyOrder("id", "user_id", "heading", "slug", "deleted_at");
        assertThat(Schema.hasIndex("posts", List.of("slug"))).isTrue();
        assertThat(Schema.hasIndex("posts", List.of("heading"))).isFalse();

        Schema.table("posts", table -> {
            table.dropSoftDeletes();
            table.dropUnique(List.of("slug"));
            table.dropColumn("slug");
            table.dropConstrainedForeignId("user_id");
        });
        Schema.rename("posts", "articles");

        assertThat(Schema.getTableListing()).containsExactlyInAnyOrder("users", "articles");
        assertThat(DB.table("articles").sole()).isEqualTo(Map.of("id", 1L, "heading", "it's, (new)"));
    }

    @Test
    void changingAColumnKeepsRowsChildrenIndexesAndUsedIds() {
        DB.table("users").delete(DB.table("users").insertGetId(Map.of("name", "Gone")));

        Schema.table(
                "users",
                table -> table.string("name", 300)
                        .nullable()
                        .defaultValue("Nobody")
                        .change());

        assertThat(DB.table("users").insertGetId(Map.of())).isEqualTo(3);
        assertThat(DB.table("users").orderBy("id").pluck("name")).containsExactly("Ada", "Nobody");
        assertThat(DB.table("posts").count()).isOne();
        assertThat(Schema.getColumns("users").get(1).nullable()).isTrue();
        assertThatThrownBy(() -> DB.table("users").insert(Map.of("name", "Ada")))
                .isInstanceOf(UniqueConstraintViolationException.class);
        assertThatThrownBy(() -> DB.table("posts").insert(Map.of("user_id", 9))).isInstanceOf(QueryException.class);
    }

    @Test
    void aForeignKeyIsAddedToAnExistingTableUnlessRowsBreakIt() {
        Schema.table(
                "posts",
                table -> table.foreignId("editor_id")
                        .nullable()
                        .constrained("users")
                        .nullOnDelete());
        Schema.table("posts", table -> table.foreignId("reviewer_id").defaultValue(9));

        assertThatThrownBy(() -> DB.table("posts").update(Map.of("editor_id", 9)))
                .isInstanceOf(QueryException.class);
        assertThatThrownBy(() -> Schema.table(
                        "posts", table -> table.foreign("reviewer_id").on("users")))
                .isInstanceOfAny(QueryException.class, IllegalStateException.class);
        assertThat(DB.table("posts").count()).isOne();
    }

    @Test
    void aPrimaryKeyIsDroppedAndAdded() {
        Schema.create("pairs", table -> {
            table.integer("a");
            table.integer("b");
            table.primary("a");
        });
        Schema.table("pairs", table -> {
            table.dropPrimary();
            table.primary("a", "b");
        });
        DB.table("pairs").insert(List.of(Map.of("a", 1, "b", 1), Map.of("a", 1, "b", 2)));

        assertThat(DB.table("pairs").insertOrIgnore(Map.of("a", 1, "b", 2))).isZero();
    }
}
