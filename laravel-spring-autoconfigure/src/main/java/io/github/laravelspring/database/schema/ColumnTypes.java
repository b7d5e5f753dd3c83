package io.github.laravelspring.database.schema;

import java.util.List;
import java.util.function.Function;

/** The columns that a {@link Blueprint} can add. A column is not null unless it is made {@code nullable()}. */
public abstract class ColumnTypes {

    ColumnTypes() {}

    /** An auto-incrementing primary key called {@code id}. */
    public ColumnDefinition id() {
        return id("id");
    }

    public ColumnDefinition id(String name) {
        return bigIncrements(name);
    }

    public ColumnDefinition increments(String name) {
        return unsignedInteger(name).autoIncrement();
    }

    public ColumnDefinition bigIncrements(String name) {
        return unsignedBigInteger(name).autoIncrement();
    }

    public ColumnDefinition tinyInteger(String name) {
        return addColumn(name, ColumnType.TINY_INTEGER);
    }

    public ColumnDefinition unsignedTinyInteger(String name) {
        return tinyInteger(name).unsigned();
    }

    public ColumnDefinition smallInteger(String name) {
        return addColumn(name, ColumnType.SMALL_INTEGER);
    }

    public ColumnDefinition unsignedSmallInteger(String name) {
        return smallInteger(name).unsigned();
    }

    public ColumnDefinition mediumInteger(String name) {
        return addColumn(name, ColumnType.MEDIUM_INTEGER);
    }

    public ColumnDefinition unsignedMediumInteger(String name) {
        return mediumInteger(name).unsigned();
    }

    public ColumnDefinition integer(String name) {
        return addColumn(name, ColumnType.INTEGER);
    }

    public ColumnDefinition unsignedInteger(String name) {
        return integer(name).unsigned();
    }

    public ColumnDefinition bigInteger(String name) {
        return addColumn(name, ColumnType.BIG_INTEGER);
    }

    public ColumnDefinition unsignedBigInteger(String name) {
        return bigInteger(name).unsigned();
    }

    public ColumnDefinition decimal(String name) {
        return decimal(name, 8, 2);
    }

    public ColumnDefinition decimal(String name, int precision, int scale) {
        return addColumn(name, ColumnType.DECIMAL, precision, scale);
    }

    /** Laravel's {@code double} and {@code float}. */
    public ColumnDefinition doublePrecision(String name) {
        return addColumn(name, ColumnType.DOUBLE);
    }

    public ColumnDefinition bool(String name) {
        return addColumn(name, ColumnType.BOOLEAN);
    }

    public ColumnDefinition string(String name) {
        return string(name, 255);
    }

    public ColumnDefinition string(String name, int length) {
        return addColumn(name, ColumnType.STRING, length);
    }

    /** Laravel's {@code char}. */
    public ColumnDefinition character(String name, int length) {
        return addColumn(name, ColumnType.CHAR, length);
    }

    public ColumnDefinition text(String name) {
        return addColumn(name, ColumnType.TEXT);
    }

    public ColumnDefinition mediumText(String name) {
        return addColumn(name, ColumnType.MEDIUM_TEXT);
    }

    public ColumnDefinition longText(String name) {
        return addColumn(name, ColumnType.LONG_TEXT);
    }

    public ColumnDefinition json(String name) {
        return addColumn(name, ColumnType.JSON);
    }

    public ColumnDefinition jsonb(String name) {
        return addColumn(name, ColumnType.JSONB);
    }

    public ColumnDefinition binary(String name) {
        return addColumn(name, ColumnType.BINARY);
    }

    public ColumnDefinition uuid(String name) {
        return addColumn(name, ColumnType.UUID);
    }

    public ColumnDefinition date(String name) {
        return addColumn(name, ColumnType.DATE);
    }

    public ColumnDefinition time(String name) {
        return addColumn(name, ColumnType.TIME);
    }

    public ColumnDefinition ulid(String name) {
        return character(name, 26);
    }

    public ColumnDefinition ipAddress(String name) {
        return string(name, 45);
    }

    /** Laravel's {@code enum}: text that must be one of the given values. */
    public ColumnDefinition enumValue(String name, List<String> allowed) {
        return addColumn(name, ColumnType.ENUM).allow(allowed);
    }

    public ColumnDefinition dateTime(String name) {
        return dateTime(name, 0);
    }

    public ColumnDefinition dateTime(String name, int precision) {
        return addColumn(name, ColumnType.DATE_TIME, precision);
    }

    public ColumnDefinition timestamp(String name) {
        return timestamp(name, 0);
    }

    public ColumnDefinition timestamp(String name, int precision) {
        return addColumn(name, ColumnType.TIMESTAMP, precision);
    }

    public ColumnDefinition timestampTz(String name) {
        return timestampTz(name, 0);
    }

    public ColumnDefinition timestampTz(String name, int precision) {
        return addColumn(name, ColumnType.TIMESTAMP_TZ, precision);
    }

    /** A column for another table's {@code id}; {@link ColumnDefinition#constrained()} adds the foreign key. */
    public ColumnDefinition foreignId(String name) {
        return unsignedBigInteger(name);
    }

    public ColumnDefinition foreignUuid(String name) {
        return uuid(name);
    }

    public ColumnDefinition foreignUlid(String name) {
        return ulid(name);
    }

    public ColumnDefinition softDeletes() {
        return softDeletes("deleted_at");
    }

    public ColumnDefinition softDeletes(String name) {
        return timestamp(name).nullable();
    }

    public ColumnDefinition rememberToken() {
        return string("remember_token", 100).nullable();
    }

    /** Adds {@code created_at} and {@code updated_at}. */
    public void timestamps() {
        timestamps(0);
    }

    public void timestamps(int precision) {
        timestamp("created_at", precision).nullable();
        timestamp("updated_at", precision).nullable();
    }

    /** Adds the indexed pair {@code <name>_type} and {@code <name>_id} of a polymorphic relation. */
    public void morphs(String name) {
        addMorphs(name, this::unsignedBigInteger, false);
    }

    public void nullableMorphs(String name) {
        addMorphs(name, this::unsignedBigInteger, true);
    }

    public void uuidMorphs(String name) {
        addMorphs(name, this::uuid, false);
    }

    public void ulidMorphs(String name) {
        addMorphs(name, this::ulid, false);
    }

    public abstract IndexDefinition index(String... columns);

    abstract ColumnDefinition addColumn(String name, ColumnType type, int... size);

    private void addMorphs(String name, Function<String, ColumnDefinition> idColumn, boolean nullable) {
        string(name + "_type").nullable(nullable);
        idColumn.apply(name + "_id").nullable(nullable);
        index(name + "_type", name + "_id");
    }
}
