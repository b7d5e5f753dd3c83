package io.github.laravelspring.database;

/**
 * A transaction that is ended by hand, on the thread that began it. Unlike PHP's, a thread outlives its request, so a
 * transaction is something to close.
 *
 * <pre>{@code
 * try (OpenTransaction transaction = DB.beginTransaction()) {
 *     DB.table("seats").decrement("free");
 *     transaction.commit();
 * }
 * }</pre>
 */
public interface OpenTransaction extends AutoCloseable {

    void commit();

    void rollBack();

    /** Rolls back, unless the transaction has ended. */
    @Override
    void close();
}
