package io.github.laravelspring.database.autoconfigure;

import io.github.laravelspring.database.internal.Transactions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Makes {@code @Transactional} take SQLite's write lock as it begins, as {@code DB.transaction} does. */
final class SqliteWriteLock implements TransactionExecutionListener {

    private static final Log LOGGER = LogFactory.getLog(SqliteWriteLock.class);

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable beginFailure) {
        if (beginFailure != null
                || !transaction.isNewTransaction()
                || transaction.isReadOnly()
                || Transactions.NAME.equals(transaction.getTransactionName())) {
            return;
        }
        List<ConnectionHolder> holders = TransactionSynchronizationManager.getResourceMap().values().stream()
                .filter(ConnectionHolder.class::isInstance)
                .map(ConnectionHolder.class::cast)
                .toList();
        // With two, one belongs to an outer transaction, which must not be touched.
        if (holders.size() == 1) {
            lock(holders.get(0).getConnection());
        }
    }

    private static void lock(Connection connection) {
        try {
            if (connection.getMetaData().getDatabaseProductName().equals("SQLite")) {
                Transactions.takeSqliteWriteLock(connection);
            }
        } catch (SQLException busy) {
            // Throwing here would leave the transaction open. Its first write reports the trouble instead.
            LOGGER.warn("Could not take SQLite's write lock", busy);
        }
    }
}
