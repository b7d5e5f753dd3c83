package io.github.laravelspring.database.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.OpenTransaction;
import io.github.laravelspring.database.QueryException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.Assert;

/**
 * Transactions on one data source. The outermost belongs to Spring's transaction manager. Inner ones are savepoints
 * made here, because the JPA transaction manager makes none.
 */
public final class Transactions {

    /** The name of the transactions that begin here. */
    public static final String NAME = "DB.transaction";

    private static final long MAX_PAUSE_MILLIS = 200;

    /** A transaction or savepoint that has begun. */
    private interface Open {
        void commit();

        void rollBack();
    }

    private final JdbcExecutor executor;
    private final Supplier<PlatformTransactionManager> appManager;

    @SuppressWarnings("ThreadLocalUsage") // One for each connection, and removed after use.
    private final ThreadLocal<@Nullable PlatformTransactionManager> pinnedManager = new ThreadLocal<>();

    Transactions(JdbcExecutor executor, Supplier<PlatformTransactionManager> appManager) {
        this.executor = executor;
        this.appManager = appManager;
    }

    /** Whether the thread is in a transaction on this data source, whoever began it. */
    public boolean isActive() {
        return TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.hasResource(executor.dataSource())
                && executor.withConnection(
                        Sql.of("(reading the commit mode)"), connection -> !connection.getAutoCommit());
    }

    public <T extends @Nullable Object> T run(int attempts, Supplier<T> work) {
        Assert.isTrue(attempts > 0, "A transaction needs at least one attempt.");
        if (executor.log().isPretending()) {
            return work.get();
        }
        if (isActive()) {
            // A deadlock undoes the whole transaction, so only the outermost can try again.
            return within(new Nested(), work);
        }
        for (int attempt = 1; ; attempt++) {
            List<Runnable> callbacks = new ArrayList<>();
            T result;
            try {
                result = within(new Outermost(callbacks), work);
            } catch (RuntimeException failure) {
                CompletionCallback.runAllAfter(failure, callbacks);
                if (attempt == attempts || !SqlErrors.isConcurrencyError(failure)) {
                    throw failure;
                }
                pause(attempt);
                continue;
            }
            CompletionCallback.runAll(callbacks);
            return result;
        }
    }

    /** Makes a statement that may fail safe to catch: PostgreSQL would otherwise refuse the rest of the transaction. */
    public <T extends @Nullable Object> T withSavepointIfActive(Supplier<T> work) {
        return isActive() ? run(1, work) : work.get();
    }

    public OpenTransaction begin() {
        List<Runnable> callbacks = new ArrayList<>();
        Manual manual = new Manual(isActive() ? new Nested() : new Outermost(callbacks), callbacks);
        ForgottenTransactions.begun(manual);
        return manual;
    }

    public void afterCompletion(boolean committed, Runnable callback) {
        if (TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.isSynchronizationActive()) {
            TransactionSynchronizationManager.registerSynchronization(
                    new CompletionCallback(committed, callback, manager()));
        } else if (committed) {
            callback.run();
        }
    }

    /** Keeps one connection for all of the work, as settings of a session need. */
    public <T extends @Nullable Object> T onOneConnection(Supplier<T> work) {
        DataSource dataSource = executor.dataSource();
        Connection connection = DataSourceUtils.getConnection(dataSource);
        boolean bound = TransactionSynchronizationManager.hasResource(dataSource);
        if (!bound) {
            TransactionSynchronizationManager.bindResource(dataSource, new ConnectionHolder(connection));
            pinnedManager.set(new JdbcTransactionManager(dataSource));
        }
        try {
            return work.get();
        } finally {
            if (!bound) {
                pinnedManager.remove();
                TransactionSynchronizationManager.unbindResource(dataSource);
            }
            DataSourceUtils.releaseConnection(connection, dataSource);
        }
    }

    /**
     * Makes the SQLite transaction that has just begun wait for the write lock now. One that reads first and asks for
     * the lock later fails at once if another has written meanwhile.
     */
    public static void takeSqliteWriteLock(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("commit");
            try {
                statement.execute("begin immediate");
            } catch (SQLException busy) {
                statement.execute("begin");
                throw busy;
            }
        }
    }

    private PlatformTransactionManager manager() {
        PlatformTransactionManager pinned = pinnedManager.get();
        return pinned != null ? pinned : appManager.get();
    }

    private static <T extends @Nullable Object> T within(Open transaction, Supplier<T> work) {
        T result;
        try {
            result = work.get();
        } catch (Throwable failure) {
            CompletionCallback.runAllAfter(failure, List.of(transaction::rollBack));
            throw failure;
        }
        transaction.commit();
        return result;
    }

    private static void pause(int attempt) {
        long longest = Math.min(MAX_PAUSE_MILLIS, 10L * attempt);
        LockSupport.parkNanos(
                TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextLong(longest + 1)));
    }

    private static final class Manual implements OpenTransaction {

        private final Open transaction;
        private final List<Runnable> callbacks;
        private boolean ended;

        Manual(Open transaction, List<Runnable> callbacks) {
            this.transaction = transaction;
            this.callbacks = callbacks;
        }

        @Override
        public void commit() {
            end(transaction::commit);
        }

        @Override
        public void rollBack() {
            end(transaction::rollBack);
        }

        @Override
        public void close() {
            if (!ended) {
                rollBack();
            }
        }

        private void end(Runnable ending) {
            Assert.state(!ended, "The transaction has ended already.");
            ended = true;
            ForgottenTransactions.ended(this);
            try {
                ending.run();
            } catch (RuntimeException failure) {
                CompletionCallback.runAllAfter(failure, callbacks);
                throw failure;
            }
            CompletionCallback.runAll(callbacks);
        }
    }

    /** Collects its completion callbacks, for the caller to run once the connection is back in the pool. */
    private final class Outermost implements Open {

        private final PlatformTransactionManager manager = manager();
        private final List<Runnable> callbacks;
        private final TransactionStatus status;

        Outermost(List<Runnable> callbacks) {
            boolean sqlite = executor.grammar().driver() == DatabaseDriver.SQLITE;
            this.callbacks = callbacks;
            DefaultTransactionDefinition definition = new DefaultTransactionDefinition();
            definition.setName(NAME);
            this.status = manager.getTransaction(definition);
            if (sqlite && status.isNewTransaction()) {
                lockOrRollBack();
            }
        }

        private void lockOrRollBack() {
            try {
                executor.withConnection(Sql.of("begin immediate"), connection -> {
                    takeSqliteWriteLock(connection);
                    return true;
                });
            } catch (RuntimeException failure) {
                manager.rollback(status);
                throw failure;
            }
        }

        @Override
        public void commit() {
            collectCallbacks();
            manager.commit(status);
        }

        @Override
        public void rollBack() {
            collectCallbacks();
            manager.rollback(status);
        }

        private void collectCallbacks() {
            if (status.isNewTransaction()) {
                CompletionCallback.divertPendingTo(callbacks);
            }
        }
    }

    private final class Nested implements Open {

        private final Savepoint savepoint;

        Nested() {
            PersistenceContexts.beforeSavepoint(manager());
            ConnectionHolder holder = holder();
            this.savepoint = executor.withConnection(Sql.of("savepoint"), connection -> holder.createSavepoint());
            synchronizations().forEach(synchronization -> synchronization.savepoint(savepoint));
        }

        @Override
        public void commit() {
            executor.withConnection(Sql.of("release savepoint"), connection -> {
                connection.releaseSavepoint(savepoint);
                return true;
            });
        }

        @Override
        public void rollBack() {
            synchronizations().forEach(synchronization -> synchronization.savepointRollback(savepoint));
            try {
                executor.withConnection(Sql.of("rollback to savepoint"), connection -> {
                    connection.rollback(savepoint);
                    return true;
                });
            } catch (QueryException lost) {
                // The database has undone more than this savepoint; what is left must not be committed.
                holder().setRollbackOnly();
                throw lost;
            }
            PersistenceContexts.afterRollbackToSavepoint(manager());
        }

        private ConnectionHolder holder() {
            return (ConnectionHolder)
                    requireNonNull(TransactionSynchronizationManager.getResource(executor.dataSource()));
        }

        private List<TransactionSynchronization> synchronizations() {
            return TransactionSynchronizationManager.isSynchronizationActive()
                    ? TransactionSynchronizationManager.getSynchronizations()
                    : List.of();
        }
    }
}
