package io.github.laravelspring.twin;

import io.github.laravelspring.database.migration.Migration;
import io.github.laravelspring.database.schema.Schema;

public class CreateReviewsTable extends Migration {

    @Override
    public void up() {
        Schema.create("reviews", table -> table.id());
    }

    @Override
    public void down() {
        Schema.drop("reviews");
    }
}
