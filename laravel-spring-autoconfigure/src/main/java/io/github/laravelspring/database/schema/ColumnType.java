package io.github.laravelspring.database.schema;

import io.github.laravelspring.database.DatabaseDriver;

/** Each type as SQLite, H2, PostgreSQL and MySQL spell it; {@code %s} stands for its size. */
enum ColumnType {
    TINY_INTEGER("integer", "smallint", "smallint", "tinyint"),
    SMALL_INTEGER("integer", "smallint", "smallint", "smallint"),
    MEDIUM_INTEGER("integer", "integer", "integer", "mediumint"),
    INTEGER("integer", "integer", "integer", "int"),
    BIG_INTEGER("integer", "bigint", "bigint", "bigint"),
    DECIMAL("numeric", "decimal(%s)", "decimal(%s)", "decimal(%s)"),
    DOUBLE("double", "double precision", "double precision", "double"),
    BOOLEAN("tinyint(1)", "boolean", "boolean", "tinyint(1)"),
    CHAR("varchar", "char(%s)", "char(%s)", "char(%s)"),
    STRING("varchar", "varchar(%s)", "varchar(%s)", "varchar(%s)"),
    TEXT("text", "varchar", "text", "text"),
    MEDIUM_TEXT("text", "varchar", "text", "mediumtext"),
    LONG_TEXT("text", "varchar", "text", "longtext"),
    /** H2's own JSON type would take a bound document for one JSON string. */
    JSON("text", "varchar", "json", "json"),
    JSONB("text", "varchar", "jsonb", "json"),
    BINARY("blob", "varbinary", "bytea", "blob"),
    UUID("varchar", "uuid", "uuid", "char(36)"),
    ENUM("varchar", "varchar(255)", "varchar(255)", "enum(%s)"),
    DATE("date", "date", "date", "date"),
    TIME("time", "time(0)", "time(0) without time zone", "time"),
    DATE_TIME("datetime", "timestamp(%s)", "timestamp(%s) without time zone", "datetime(%s)"),
    TIMESTAMP("datetime", "timestamp(%s)", "timestamp(%s) without time zone", "timestamp(%s)"),
    TIMESTAMP_TZ("datetime", "timestamp(%s)", "timestamp(%s) with time zone", "timestamp(%s)");

    private final String sqlite;
    private final String h2;
    private final String postgres;
    private final String mysql;

    ColumnType(String sqlite, String h2, String postgres, String mysql) {
        this.sqlite = sqlite;
        this.h2 = h2;
        this.postgres = postgres;
        this.mysql = mysql;
    }

    String on(DatabaseDriver driver, String size) {
        String template = switch (driver) {
            case SQLITE -> sqlite;
            case H2 -> h2;
            case PGSQL -> postgres;
            case MYSQL, MARIADB -> mysql;
        };
        return template.replace("%s", size);
    }
}
