package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.SqlErrors;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.util.StringUtils;

/** A statement that the database refused. The message has its SQL, but not the bound values, which may be secret. */
public class QueryException extends DataAccessException {

    private static final int MAX_SQL_IN_MESSAGE = 2_000;

    private final String connectionName;
    private final String sql;
    private final transient List<@Nullable Object> bindings;

    public QueryException(String connectionName, String sql, List<@Nullable Object> bindings, SQLException cause) {
        super(
                cause.getMessage() + " (connection " + connectionName + ", SQL: "
                        + StringUtils.truncate(sql, MAX_SQL_IN_MESSAGE) + ")",
                cause);
        this.connectionName = connectionName;
        this.sql = sql;
        this.bindings = Collections.unmodifiableList(bindings);
    }

    public String getConnectionName() {
        return connectionName;
    }

    public String getSql() {
        return sql;
    }

    public List<@Nullable Object> getBindings() {
        return bindings;
    }

    /** Whether a deadlock or a lock's timeout caused it, so that trying again may succeed. */
    public boolean isConcurrencyError() {
        return SqlErrors.isConcurrencyError(this);
    }
}
