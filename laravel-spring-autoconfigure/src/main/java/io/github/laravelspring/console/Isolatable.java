package io.github.laravelspring.console;

import io.github.laravelspring.foundation.App;
import java.time.Duration;
import java.time.Instant;

/** Gives a command the option {@code --isolated}, with which it does not run while another such run holds its cache lock. */
public interface Isolatable {

    /** When the lock of a run that never ends is given up. */
    default Instant isolationLockExpiresAt() {
        return App.current().clock().instant().plus(Duration.ofHours(1));
    }

    /** Runs with different ids do not keep each other out. It may read the command's input. */
    default String isolatableId() {
        return "";
    }
}
