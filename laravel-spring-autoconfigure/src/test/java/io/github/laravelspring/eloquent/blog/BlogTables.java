package io.github.laravelspring.eloquent.blog;

import io.github.laravelspring.database.schema.Schema;

public final class BlogTables {

    private BlogTables() {}

    public static void create() {
        Schema.create("authors", table -> {
            table.id();
            table.foreignId("mentor_id").nullable();
            table.string("name").unique();
            table.string("password").nullable();
            table.json("settings").nullable();
            table.timestamps();
        });
        Schema.create("posts", table -> {
            table.id();
            table.foreignId("author_id").nullable();
            table.string("title");
            table.string("status");
            table.integer("votes");
            table.bool("is_pinned");
            table.timestamps();
            table.softDeletes();
        });
        Schema.create("comments", table -> {
            table.id();
            table.foreignId("post_id");
            table.text("body");
        });
        Schema.create("images", table -> {
            table.uuid("id").primary();
            table.string("path");
            table.nullableMorphs("subject");
        });
        createTagTables();
        createBills();
    }

    private static void createTagTables() {
        Schema.create("tags", table -> {
            table.increments("id");
            table.string("name").unique();
        });
        Schema.create("post_tag", table -> {
            table.foreignId("post_id");
            table.foreignId("tag_id");
            table.integer("weight").defaultValue(0);
            table.timestamps();
        });
        Schema.create("taggables", table -> {
            table.foreignId("tag_id");
            table.morphs("taggable");
        });
    }

    private static void createBills() {
        Schema.create("bills", table -> {
            table.ulid("code").primary();
            table.json("lines").nullable();
            table.date("due_on").nullable();
            table.binary("scan").nullable();
            table.bigInteger("issued");
            table.string("line_1").nullable();
            table.decimal("total").nullable();
            table.text("card").nullable();
            table.integer("tip").nullable();
        });
    }
}
