package com.example.helpdesk.database;

import io.github.laravelspring.database.migration.Migration;
import io.github.laravelspring.database.schema.Schema;
import java.util.List;

public class V20260101000000CreateHelpdeskTables extends Migration {

    @Override
    public void up() {
        Schema.create("agents", table -> {
            table.id();
            table.string("name");
            table.string("email").unique();
            table.string("password");
            table.rememberToken();
            table.string("api_token", 64).nullable().unique();
            table.bool("lead");
            table.timestamps();
        });
        Schema.create("tickets", table -> {
            table.id();
            table.string("token", 32).unique();
            table.string("subject");
            table.string("email");
            table.text("body");
            table.string("status", 16).index();
            table.timestamps();
            table.softDeletes();
        });
        Schema.create("replies", table -> {
            table.id();
            table.foreignId("ticket_id").constrained().cascadeOnDelete();
            table.foreignId("agent_id").nullable().constrained();
            table.text("body");
            table.timestamps();
        });
        Schema.create("tags", table -> {
            table.id();
            table.string("name").unique();
        });
        Schema.create("tag_ticket", table -> {
            table.foreignId("tag_id").constrained().cascadeOnDelete();
            table.foreignId("ticket_id").constrained().cascadeOnDelete();
            table.primary("ticket_id", "tag_id");
        });
    }

    @Override
    public void down() {
        List.of("tag_ticket", "tags", "replies", "tickets", "agents").forEach(Schema::drop);
    }
}
