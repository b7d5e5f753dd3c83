package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.Application;

/** Lets components below the database wait for its transactions. The database component supplies the bean. */
public interface CommitHooks {

    /** Runs the callback once the thread's transaction has committed, or now if there is none. */
    void afterCommit(Runnable callback);

    /** Runs the callback if what the thread's transaction is doing now is undone. */
    void afterRollback(Runnable callback);

    /** Runs the work, and rolls back a transaction that it leaves open. That counts as a failure of the work. */
    default void rollBackLeftovers(Runnable work) {
        work.run();
    }

    /** The application's hooks. Without a database, nothing is ever held back or undone. */
    static CommitHooks of(Application application) {
        return application.find(CommitHooks.class).orElseGet(() -> new CommitHooks() {
            @Override
            public void afterCommit(Runnable callback) {
                callback.run();
            }

            @Override
            public void afterRollback(Runnable callback) {}
        });
    }
}
