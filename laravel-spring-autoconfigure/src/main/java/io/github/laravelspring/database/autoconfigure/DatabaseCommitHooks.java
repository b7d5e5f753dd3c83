package io.github.laravelspring.database.autoconfigure;

import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.internal.ForgottenTransactions;
import io.github.laravelspring.foundation.internal.CommitHooks;

/** Ties jobs and events to whichever Spring transaction the thread is in. */
record DatabaseCommitHooks(DatabaseManager databases) implements CommitHooks {

    @Override
    public void afterCommit(Runnable callback) {
        databases.connection().afterCommit(callback);
    }

    @Override
    public void afterRollback(Runnable callback) {
        databases.connection().afterRollback(callback);
    }

    @Override
    public void rollBackLeftovers(Runnable work) {
        ForgottenTransactions.rollBackAfter(work);
    }
}
