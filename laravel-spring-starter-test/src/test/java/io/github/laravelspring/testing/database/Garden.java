package io.github.laravelspring.testing.database;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.migration.Migration;
import io.github.laravelspring.database.migration.Seeder;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.SoftDeletes;
import io.github.laravelspring.eloquent.attributes.Unguarded;
import java.util.Map;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;

/** A small app: two tables, one model and a seeder. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Import(Garden.V1CreateBeds.class)
class Garden {

    static final String SQLITE = "spring.datasource.url=jdbc:sqlite:target/garden-${random.uuid}.sqlite";

    static class V1CreateBeds extends Migration {

        @Override
        public void up() {
            Schema.create("beds", table -> table.id());
            Schema.create("plants", table -> {
                table.id();
                table.foreignId("bed_id").nullable().constrained();
                table.string("name");
                table.json("needs").nullable();
                table.timestamps();
                table.softDeletes();
            });
        }
    }

    @Unguarded
    static class Plant extends Model<Plant> implements SoftDeletes {
        Long id;
        String name;
        Map<String, Object> needs;

        static Plant sow(String name) {
            return query(Plant.class).create(Map.of("name", name));
        }
    }

    static class BedSeeder extends Seeder {

        @Override
        public void run() {
            DB.table("beds").insert(Map.of("id", 7));
        }
    }
}
