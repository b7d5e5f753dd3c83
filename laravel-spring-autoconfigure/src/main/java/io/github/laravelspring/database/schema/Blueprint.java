package io.github.laravelspring.database.schema;

import static java.util.stream.Collectors.joining;

import io.github.laravelspring.database.schema.IndexDefinition.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The definition of a new table, or the changes to an existing one, which are made in the order given. */
public final class Blueprint extends ColumnTypes {

    private final String table;
    private final List<Alteration> alterations = new ArrayList<>();

    Blueprint(String table, Consumer<Blueprint> definition) {
        this.table = table;
        definition.accept(this);
    }

    public IndexDefinition primary(String... columns) {
        return addIndex(Kind.PRIMARY, List.of(columns));
    }

    public IndexDefinition unique(String... columns) {
        return addIndex(Kind.UNIQUE, List.of(columns));
    }

    @Override
    public IndexDefinition index(String... columns) {
        return addIndex(Kind.INDEX, List.of(columns));
    }

    /** The index for {@code whereFullText} on these columns. SQLite and H2 refuse it. */
    public IndexDefinition fullText(String... columns) {
        return addIndex(Kind.FULLTEXT, List.of(columns));
    }

    public ForeignKeyDefinition foreign(String... columns) {
        return add(new ForeignKeyDefinition(List.of(columns), conventionalName("foreign", List.of(columns))));
    }

    public void renameColumn(String from, String to) {
        add(new Alteration.RenameColumn(from, to));
    }

    public void dropColumn(String... columns) {
        for (String column : columns) {
            add(new Alteration.DropColumn(column));
        }
    }

    public void dropTimestamps() {
        dropColumn("created_at", "updated_at");
    }

    public void dropSoftDeletes() {
        dropColumn("deleted_at");
    }

    public void dropRememberToken() {
        dropColumn("remember_token");
    }

    public void dropMorphs(String name) {
        dropIndex(List.of(name + "_type", name + "_id"));
        dropColumn(name + "_type", name + "_id");
    }

    public void dropPrimary() {
        add(new Alteration.DropIndex(Kind.PRIMARY, "primary"));
    }

    public void dropUnique(String name) {
        add(new Alteration.DropIndex(Kind.UNIQUE, name));
    }

    /** Drops the index that has the conventional name for these columns. */
    public void dropUnique(List<String> columns) {
        dropUnique(conventionalName("unique", columns));
    }

    public void dropIndex(String name) {
        add(new Alteration.DropIndex(Kind.INDEX, name));
    }

    public void dropIndex(List<String> columns) {
        dropIndex(conventionalName("index", columns));
    }

    public void dropFullText(List<String> columns) {
        dropIndex(conventionalName("fulltext", columns));
    }

    public void dropForeign(String name) {
        add(new Alteration.DropForeignKey(name, List.of()));
    }

    public void dropForeign(List<String> columns) {
        add(new Alteration.DropForeignKey(conventionalName("foreign", columns), columns));
    }

    public void dropConstrainedForeignId(String column) {
        dropForeign(List.of(column));
        dropColumn(column);
    }

    String table() {
        return table;
    }

    List<Alteration> alterations() {
        return alterations;
    }

    @Override
    ColumnDefinition addColumn(String name, ColumnType type, int... size) {
        String sizes = Arrays.stream(size).mapToObj(Integer::toString).collect(joining(", "));
        return add(new ColumnDefinition(this, name, type, sizes));
    }

    private IndexDefinition addIndex(Kind kind, List<String> columns) {
        return add(new IndexDefinition(kind, columns, conventionalName(kind.name(), columns)));
    }

    private String conventionalName(String kind, List<String> columns) {
        return (table + "_" + String.join("_", columns) + "_" + kind)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[-.]", "_");
    }

    private <A extends Alteration> A add(A alteration) {
        alterations.add(alteration);
        return alteration;
    }
}
