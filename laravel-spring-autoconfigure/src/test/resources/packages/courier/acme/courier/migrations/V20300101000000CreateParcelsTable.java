package acme.courier.migrations;

import io.github.laravelspring.database.migration.Migration;
import io.github.laravelspring.database.schema.Schema;

public class V20300101000000CreateParcelsTable extends Migration {

    @Override
    public void up() {
        Schema.create("parcels", table -> table.id());
    }
}
