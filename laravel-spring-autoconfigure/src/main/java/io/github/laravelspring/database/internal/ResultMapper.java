package io.github.laravelspring.database.internal;

import java.sql.SQLException;

/** Turns rows into objects. What depends on the columns alone is worked out once for each result. */
@FunctionalInterface
public interface ResultMapper<T> {

    CurrentRow<T> prepare(ResultColumns columns);

    /** Reads the row that the result stands on. */
    @FunctionalInterface
    interface CurrentRow<T> {
        T read() throws SQLException;
    }
}
