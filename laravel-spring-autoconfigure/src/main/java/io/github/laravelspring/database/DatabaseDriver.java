package io.github.laravelspring.database;

import java.util.Locale;

/** The kinds of database that the query builder can speak to, under Laravel's names. */
public enum DatabaseDriver {
    SQLITE,
    H2,
    PGSQL,
    MYSQL,
    MARIADB;

    public boolean isMySqlFamily() {
        return this == MYSQL || this == MARIADB;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
