package io.github.laravelspring.cache;

import java.time.Duration;
import java.util.function.Supplier;

/** A named lock in a cache store. Only its owner can release it. */
public interface Lock {

    /** Takes the lock if it is free, and says whether it did. */
    boolean get();

    /** Waits for the lock and takes it, or throws a {@link LockTimeoutException}. */
    void block(Duration wait);

    /** Says whether the lock was still this owner's. */
    boolean release();

    /** Starts the lock's lifetime anew, and says whether it was still this owner's. */
    boolean refresh();

    void forceRelease();

    String owner();

    /** Runs the work under the lock if it is free, and says whether it did. */
    default boolean get(Runnable work) {
        if (!get()) {
            return false;
        }
        try {
            work.run();
            return true;
        } finally {
            release();
        }
    }

    default <T> T block(Duration wait, Supplier<T> work) {
        block(wait);
        try {
            return work.get();
        } finally {
            release();
        }
    }
}
