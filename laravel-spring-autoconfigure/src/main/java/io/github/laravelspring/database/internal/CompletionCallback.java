package io.github.laravelspring.database.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Work that waits for a commit or for a rollback. It runs outside the finished transaction, so what it writes is kept.
 * Rolling back to a savepoint counts as a rollback for the callbacks that were registered after it.
 */
final class CompletionCallback implements TransactionSynchronization {

    private final boolean wantsCommit;
    private final Runnable work;
    private final Set<Object> laterSavepoints = new HashSet<>();
    private Consumer<Runnable> runner;
    private boolean undone;
    private boolean settled;

    CompletionCallback(boolean wantsCommit, Runnable work, PlatformTransactionManager manager) {
        this.wantsCommit = wantsCommit;
        this.work = work;
        this.runner = callback -> runSuspended(manager, callback);
    }

    /** Makes the current transaction's callbacks add themselves to the list when they are due, instead of running. */
    static void divertPendingTo(List<Runnable> due) {
        if (!TransactionSynchronizationManager.isSynchronizationActive()) {
            return;
        }
        for (TransactionSynchronization synchronization : TransactionSynchronizationManager.getSynchronizations()) {
            if (synchronization instanceof CompletionCallback callback) {
                callback.runner = due::add;
            }
        }
    }

    /** Runs every one, and then throws the first failure. */
    static void runAll(List<Runnable> callbacks) {
        for (int index = 0; index < callbacks.size(); index++) {
            try {
                callbacks.get(index).run();
            } catch (RuntimeException failure) {
                runAllAfter(failure, callbacks.subList(index + 1, callbacks.size()));
                throw failure;
            }
        }
    }

    static void runAllAfter(Throwable earlierFailure, List<Runnable> callbacks) {
        for (Runnable callback : callbacks) {
            try {
                callback.run();
            } catch (RuntimeException failure) {
                earlierFailure.addSuppressed(failure);
            }
        }
    }

    @Override
    public void savepoint(Object savepoint) {
        laterSavepoints.add(savepoint);
    }

    @Override
    public void savepointRollback(Object savepoint) {
        undone |= !laterSavepoints.contains(savepoint);
    }

    /** Unlike {@link #afterCompletion}, this lets a failure reach the caller. */
    @Override
    public void afterCommit() {
        settle(true);
    }

    @Override
    public void afterCompletion(int status) {
        settle(status == STATUS_COMMITTED);
    }

    private void settle(boolean committed) {
        if (!settled) {
            settled = true;
            if (wantsCommit == (committed && !undone)) {
                runner.accept(work);
            }
        }
    }

    private static void runSuspended(PlatformTransactionManager manager, Runnable callback) {
        TransactionTemplate template = new TransactionTemplate(manager);
        template.setPropagationBehavior(TransactionDefinition.PROPAGATION_NOT_SUPPORTED);
        template.executeWithoutResult(status -> callback.run());
    }
}
