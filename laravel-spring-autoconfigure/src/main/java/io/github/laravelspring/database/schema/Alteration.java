package io.github.laravelspring.database.schema;

import java.util.List;

/** One step of a blueprint. */
sealed interface Alteration
        permits ColumnDefinition,
                IndexDefinition,
                ForeignKeyDefinition,
                Alteration.DropColumn,
                Alteration.RenameColumn,
                Alteration.DropIndex,
                Alteration.DropForeignKey {

    record DropColumn(String name) implements Alteration {}

    record RenameColumn(String from, String to) implements Alteration {}

    record DropIndex(IndexDefinition.Kind kind, String name) implements Alteration {}

    /** {@code columns} is empty when only the name is known. */
    record DropForeignKey(String name, List<String> columns) implements Alteration {}
}
