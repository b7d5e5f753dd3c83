package io.github.laravelspring.database.schema;

import io.github.laravelspring.database.internal.Grammar;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A foreign key that is being added. */
public final class ForeignKeyDefinition implements Alteration {

    private static final Set<String> ACTIONS = Set.of("cascade", "restrict", "set null", "set default", "no action");

    private final List<String> columns;
    private String name;
    private List<String> referencedColumns = List.of("id");
    private @Nullable String referencedTable;
    private String onDelete = "";
    private String onUpdate = "";

    ForeignKeyDefinition(List<String> columns, String name) {
        this.columns = columns;
        this.name = name;
    }

    public ForeignKeyDefinition name(String name) {
        this.name = name;
        return this;
    }

    public ForeignKeyDefinition references(String... referenced) {
        referencedColumns = List.of(referenced);
        return this;
    }

    public ForeignKeyDefinition on(String table) {
        referencedTable = table;
        return this;
    }

    /** One of {@code cascade}, {@code restrict}, {@code set null}, {@code set default} and {@code no action}. */
    public ForeignKeyDefinition onDelete(String action) {
        onDelete = " on delete " + checked(action);
        return this;
    }

    public ForeignKeyDefinition onUpdate(String action) {
        onUpdate = " on update " + checked(action);
        return this;
    }

    public ForeignKeyDefinition cascadeOnDelete() {
        return onDelete("cascade");
    }

    public ForeignKeyDefinition restrictOnDelete() {
        return onDelete("restrict");
    }

    public ForeignKeyDefinition nullOnDelete() {
        return onDelete("set null");
    }

    public ForeignKeyDefinition cascadeOnUpdate() {
        return onUpdate("cascade");
    }

    public ForeignKeyDefinition restrictOnUpdate() {
        return onUpdate("restrict");
    }

    String toSql(Grammar grammar) {
        Assert.state(referencedTable != null, () -> "The foreign key " + name + " names no table: call on(table).");
        return "constraint " + grammar.identifier(name) + " foreign key (" + grammar.wrapAll(columns) + ") references "
                + grammar.wrap(referencedTable) + " (" + grammar.wrapAll(referencedColumns) + ")" + onDelete + onUpdate;
    }

    private static String checked(String action) {
        String normal = action.toLowerCase(Locale.ROOT);
        Assert.isTrue(ACTIONS.contains(normal), () -> "'" + action + "' is not one of " + new TreeSet<>(ACTIONS) + ".");
        return normal;
    }
}
