package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.OpenTransaction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rolls back what a piece of work began by hand and never ended, so that the thread's next statements do not join it. */
public final class ForgottenTransactions {

    private static final ThreadLocal<@Nullable Deque<OpenTransaction>> OPEN = new ThreadLocal<>();

    private ForgottenTransactions() {}

    /** Work that returns with a transaction open has failed, since its changes are undone. */
    public static void rollBackAfter(Runnable work) {
        Deque<OpenTransaction> outer = OPEN.get();
        Deque<OpenTransaction> open = new ArrayDeque<>();
        OPEN.set(open);
        try {
            work.run();
            if (!open.isEmpty()) {
                throw new IllegalStateException(
                        "A transaction of DB.beginTransaction() was left open, and is rolled back. Commit it.");
            }
        } catch (Throwable failure) {
            CompletionCallback.runAllAfter(failure, rollbacksOf(open));
            throw failure;
        } finally {
            OPEN.set(outer);
        }
    }

    static void begun(OpenTransaction transaction) {
        Optional.ofNullable(OPEN.get()).ifPresent(open -> open.push(transaction));
    }

    static void ended(OpenTransaction transaction) {
        Optional.ofNullable(OPEN.get()).ifPresent(open -> open.remove(transaction));
    }

    private static List<Runnable> rollbacksOf(Deque<OpenTransaction> open) {
        return open.stream().<Runnable>map(transaction -> transaction::close).toList();
    }
}
