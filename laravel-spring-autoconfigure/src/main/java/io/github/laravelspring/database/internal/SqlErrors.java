package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.QueryException;
import io.github.laravelspring.database.UniqueConstraintViolationException;
import java.sql.SQLException;
import java.util.Set;

/** Knows the codes by which each database reports the errors that callers react to. */
public final class SqlErrors {

    private static final Set<String> RETRYABLE_STATES = Set.of("40001", "40P01", "HYT00", "90131");
    private static final int MYSQL_DUPLICATE_ENTRY = 1062;
    private static final int MYSQL_LOCK_WAIT_TIMEOUT = 1205;

    private SqlErrors() {}

    static QueryException translate(String connection, Sql sql, SQLException cause) {
        return isUniqueViolation(cause)
                ? new UniqueConstraintViolationException(connection, sql.text(), sql.bindings(), cause)
                : new QueryException(connection, sql.text(), sql.bindings(), cause);
    }

    /** Whether a deadlock, a serialization failure or a lock's timeout lies behind the failure. */
    public static boolean isConcurrencyError(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException error && isRetryable(error)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRetryable(SQLException error) {
        return RETRYABLE_STATES.contains(String.valueOf(error.getSQLState()))
                || error.getErrorCode() == MYSQL_LOCK_WAIT_TIMEOUT
                || startsWith(error, "[SQLITE_BUSY")
                || startsWith(error, "[SQLITE_LOCKED");
    }

    private static boolean isUniqueViolation(SQLException error) {
        return "23505".equals(error.getSQLState())
                || error.getErrorCode() == MYSQL_DUPLICATE_ENTRY
                || startsWith(error, "[SQLITE_CONSTRAINT_UNIQUE")
                || startsWith(error, "[SQLITE_CONSTRAINT_PRIMARYKEY");
    }

    private static boolean startsWith(SQLException error, String prefix) {
        return String.valueOf(error.getMessage()).startsWith(prefix);
    }
}
