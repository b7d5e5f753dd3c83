package io.github.laravelspring.testing.database;

import io.github.laravelspring.database.migration.Seeder;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives each test of the class a migrated database without the rows of earlier tests. It deletes the data of whatever
 * database the test's configuration names, and refuses to in production and beside a Laravel app.
 *
 * <p>No transaction surrounds the test, so commits are real: after-commit callbacks run, and other threads see the rows.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RefreshDatabase {

    /** Seeders to run before each test. */
    Class<? extends Seeder>[] seeders() default {};

    /** The connections to migrate and empty; by default, the default one. */
    String[] connections() default {};

    /**
     * Whether to drop every table and migrate again when rows alone cannot be trusted. Turn it off if Hibernate or a
     * script makes some of the tables. It is off anyway under Flyway or Liquibase, and in an app without migrations.
     */
    boolean dropTables() default true;

    /** Tables that are not emptied, such as the lookup tables that Flyway fills. */
    String[] exceptTables() default {};
}
