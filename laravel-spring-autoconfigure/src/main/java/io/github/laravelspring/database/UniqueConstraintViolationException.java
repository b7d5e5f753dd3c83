package io.github.laravelspring.database;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A write that would have repeated a primary or unique key. */
public class UniqueConstraintViolationException extends QueryException {

    public UniqueConstraintViolationException(
            String connectionName, String sql, List<@Nullable Object> bindings, SQLException cause) {
        super(connectionName, sql, bindings, cause);
    }
}
