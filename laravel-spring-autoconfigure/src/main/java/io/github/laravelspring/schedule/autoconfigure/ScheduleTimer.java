package io.github.laravelspring.schedule.autoconfigure;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

/**
 * A {@link TaskScheduler} that starts with the first task. The application's own has one thread by default, on which a
 * slow {@code @Scheduled} method would make the schedule miss minutes. It is no bean, which would change where those run.
 */
final class ScheduleTimer implements Supplier<TaskScheduler>, DisposableBean {

    private final String threadName;

    private @Nullable ThreadPoolTaskScheduler timer;

    ScheduleTimer(String threadName) {
        this.threadName = threadName;
    }

    @Override
    public synchronized TaskScheduler get() {
        if (timer == null) {
            timer = new ThreadPoolTaskScheduler();
            timer.setThreadNamePrefix(threadName);

            timer.initialize();
        }
        return timer;
    }

    @Override
    public synchronized void destroy() {
        if (timer != null) {
            timer.shutdown();
        }
    }
}
