package io.github.laravelspring.database.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A flag that is on for one thread while some work runs. */
public final class ThreadSwitch {

    /** Lets models be filled with any attribute, as seeders and factories do. */
    public static final ThreadSwitch UNGUARDED = new ThreadSwitch();

    @SuppressWarnings("ThreadLocalUsage") // Switches are constants.
    private final ThreadLocal<@Nullable Boolean> on = new ThreadLocal<>();

    public boolean isOn() {
        return on.get() != null;
    }

    public <T extends @Nullable Object> T during(Supplier<T> work) {
        if (isOn()) {
            return work.get();
        }
        on.set(true);
        try {
            return work.get();
        } finally {
            on.remove();
        }
    }

    public void run(Runnable work) {
        during(() -> {
            work.run();
            return true;
        });
    }
}
