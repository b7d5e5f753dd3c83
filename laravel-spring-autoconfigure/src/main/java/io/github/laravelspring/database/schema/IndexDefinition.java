package io.github.laravelspring.database.schema;

import java.util.List;

/** An index that is being added. Unless it is named, it is called {@code <table>_<columns>_<kind>}. */
public final class IndexDefinition implements Alteration {

    enum Kind {
        PRIMARY,
        UNIQUE,
        INDEX,
        FULLTEXT
    }

    final Kind kind;
    final List<String> columns;
    String name;

    IndexDefinition(Kind kind, List<String> columns, String name) {
        this.kind = kind;
        this.columns = columns;
        this.name = name;
    }

    public IndexDefinition name(String name) {
        this.name = name;
        return this;
    }
}
