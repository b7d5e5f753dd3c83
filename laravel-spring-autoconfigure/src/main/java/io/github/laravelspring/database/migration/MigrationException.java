package io.github.laravelspring.database.migration;

import org.jspecify.annotations.Nullable;

/** A migration that failed. Those before it stay done. */
public class MigrationException extends RuntimeException {

    MigrationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
