package io.github.laravelspring.database.schema;

/**
 * A column of an existing table.
 *
 * @param type the database's own name for it, in lower case
 */
public record TableColumn(String name, String type, boolean nullable) {}
