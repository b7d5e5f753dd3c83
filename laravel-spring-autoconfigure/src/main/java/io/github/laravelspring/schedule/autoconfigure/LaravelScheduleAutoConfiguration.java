package io.github.laravelspring.schedule.autoconfigure;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.schedule.Scheduler;
import io.github.laravelspring.schedule.Schedules;
import io.github.laravelspring.schedule.console.ScheduleClearCacheCommand;
import io.github.laravelspring.schedule.console.ScheduleListCommand;
import io.github.laravelspring.schedule.console.ScheduleRunCommand;
import io.github.laravelspring.schedule.console.ScheduleTestCommand;
import io.github.laravelspring.schedule.console.ScheduleWorkCommand;
import io.github.laravelspring.schedule.internal.DefaultScheduler;
import io.github.laravelspring.schedule.internal.ScheduleTicker;
import io.github.laravelspring.schedule.internal.TaskRunner;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** Sets up the scheduler, which starts no thread until there is a task. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("schedule")
@ConditionalOnMissingBean(Scheduler.class)
@EnableConfigurationProperties(LaravelScheduleProperties.class)
@Import({
    ScheduleRunCommand.class,
    ScheduleWorkCommand.class,
    ScheduleListCommand.class,
    ScheduleTestCommand.class,
    ScheduleClearCacheCommand.class
})
public final class LaravelScheduleAutoConfiguration {

    @Bean
    ScheduleTimer laravelScheduleTimer() {
        return new ScheduleTimer("schedule-timer-");
    }

    /** A lease's renewal may wait for its store, while the clock must still be watched. */
    @Bean
    ScheduleTimer laravelScheduleLeaseTimer() {
        return new ScheduleTimer("schedule-lease-");
    }

    @Bean
    DefaultScheduler laravelScheduler(
            Application application,
            LaravelScheduleProperties properties,
            @Qualifier("laravelScheduleLeaseTimer") ScheduleTimer timer) {
        String store = properties.store();
        Supplier<CacheRepository> cache = () -> store == null
                ? application.make(CacheRepository.class)
                : application.make(CacheStoreManager.class).store(store);
        DefaultScheduler scheduler = new DefaultScheduler(
                application,
                new TaskRunner(application, cache, timer, properties.lease()),
                Objects.requireNonNullElse(
                        properties.timezone(), application.clock().getZone()),
                new SimpleAsyncTaskExecutor("schedule-"));
        application.booted(() -> {
            application
                    .context()
                    .getBeanProvider(Schedules.class)
                    .orderedStream()
                    .forEach(Schedules::define);
            scheduler.verify();
        });
        return scheduler;
    }

    @Bean
    ScheduleTicker laravelScheduleTicker(
            Application application,
            DefaultScheduler scheduler,
            LaravelScheduleProperties properties,
            @Qualifier("laravelScheduleTimer") ScheduleTimer timer) {
        return new ScheduleTicker(
                scheduler,
                timer,
                application.clock(),
                () -> !application.runningInConsole()
                        && Objects.requireNonNullElse(properties.autoStart(), !application.runningUnitTests()));
    }
}
