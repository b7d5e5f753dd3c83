package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.internal.ThreadSwitch;
import io.github.laravelspring.foundation.App;

/**
 * Fills a database. {@code db:seed} runs the one called {@code DatabaseSeeder}. Constructor parameters are injected, and
 * models are unguarded while it runs.
 */
public abstract class Seeder {

    /** The simple name of the seeder that runs when none is named. */
    public static final String DEFAULT_NAME = "DatabaseSeeder";

    public abstract void run();

    /** Runs other seeders, in order. */
    @SafeVarargs
    public static void call(Class<? extends Seeder>... seeders) {
        for (Class<? extends Seeder> seeder : seeders) {
            ThreadSwitch.UNGUARDED.run(App.current().make(seeder)::run);
        }
    }
}
