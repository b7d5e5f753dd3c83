package io.github.laravelspring.schedule.autoconfigure;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

/** The application's {@link TaskScheduler}, or else one thread that starts with the first task. The latter is no bean, which would change where {@code @Scheduled} methods run. */
final class ScheduleTimer implements Supplier<TaskScheduler>, DisposableBean {

    private final ObjectProvider<TaskScheduler> shared;
    private @Nullable ThreadPoolTaskScheduler own;

    ScheduleTimer(ObjectProvider<TaskScheduler> shared) {
        this.shared = shared;
    }

    @Override
    public TaskScheduler get() {
        return shared.getIfUnique(this::own);
    }

    @Override
    public synchronized void destroy() {
        if (own != null) {
            own.shutdown();
        }
    }

    private synchronized TaskScheduler own() {
        if (own == null) {
            own = new ThreadPoolTaskScheduler();
            own.setThreadNamePrefix("schedule-timer-");
            own.initialize();
        }
        return own;
    }
}
