package io.github.laravelspring.database.migration;

import java.util.List;

/**
 * A bean by which a component asks for its tables. {@code migrate} creates those that do not exist, after the app's
 * own migrations, and {@code schema:sql} prints them for Flyway and Liquibase.
 */
@FunctionalInterface
public interface ComponentTables {

    /** The tables that the current configuration needs; none while the component uses no database. */
    List<ComponentTable> tables();
}
