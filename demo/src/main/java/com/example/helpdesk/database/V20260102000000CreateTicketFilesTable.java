package com.example.helpdesk.database;

import io.github.laravelspring.database.migration.Migration;
import io.github.laravelspring.database.schema.Schema;

public class V20260102000000CreateTicketFilesTable extends Migration {
    @Override
    public void up() {
        Schema.create("ticket_files", table -> {
            table.id();
            table.foreignId("ticket_id").constrained().cascadeOnDelete();
            table.string("name");
            table.string("path");
            table.bigInteger("size");
            table.timestamps();
        });
    }

    @Override
    public void down() {
        Schema.drop("ticket_files");
    }
}
