package io.github.laravelspring.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.httpclient.autoconfigure.LaravelHttpClientAutoConfiguration;
import io.github.laravelspring.schedule.autoconfigure.LaravelScheduleAutoConfiguration;
import io.github.laravelspring.testsupport.WebApp;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationListener;
import org.springframework.util.Assert;

class ScheduleEventsTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelConsoleAutoConfiguration.class,
                    LaravelCacheAutoConfiguration.class,
                    LaravelHttpClientAutoConfiguration.class,
                    LaravelScheduleAutoConfiguration.class));
    private final List<String> steps = new CopyOnWriteArrayList<>();

    @Test
    void eachTurnOfATaskIsPublishedAndPinged() {
        runner.run(context -> {
            context.addApplicationListener(ApplicationListener.forPayload(
                    event -> steps.add(event.getClass().getSimpleName())));
            Http.fake();
            Schedule.call(() -> {})
                    .pingBeforeIf(false, "https://no.test")
                    .pingBeforeIf(true, "https://before.test")
                    .thenPing("https://after.test");
            Schedule.call(() -> {}).skip(() -> true);
            Schedule.call(() -> Assert.state(false, "broken"));

            context.getBean(Scheduler.class).runDue();

            assertThat(steps)
                    .filteredOn(step -> step.startsWith("Scheduled"))
                    .containsExactly(
                            "ScheduledTaskStarting",
                            "ScheduledTaskFinished",
                            "ScheduledTaskSkipped",
                            "ScheduledTaskStarting",
                            "ScheduledTaskFailed");
            Http.assertSentCount(2);
            Http.assertNotSent(request -> request.url().contains("no.test"));
        });
    }

    @Test
    void maintenanceModeStopsAllButTheExempt(@TempDir Path storage) {
        WebApp.runner()
                .withConfiguration(AutoConfigurations.of(LaravelScheduleAutoConfiguration.class))
                .withPropertyValues("laravel.app.storage-path=" + storage)
                .run(context -> {
                    Schedule.call(() -> steps.add("ordinary"));
                    Schedule.call(() -> steps.add("exempt")).evenInMaintenanceMode();
                    Artisan.call("down");

                    context.getBean(Scheduler.class).runDue();

                    assertThat(steps).containsExactly("exempt");
                });
    }

    @Test
    void frequenciesShowInTheList() {
        runner.run(context -> {
            Schedule.command("list").everySecond();
            Schedule.command("list").everyTwoSeconds();
            Schedule.command("list").everyFiveSeconds();
            Schedule.command("list").everyFifteenSeconds();
            Schedule.command("list").everyTwentySeconds();
            Schedule.command("list").everyThirtySeconds();
            Schedule.command("list").everyFourMinutes().tuesdays();
            Schedule.command("list").quarterly();

            assertThat(Artisan.call("schedule:list").output())
                    .containsSubsequence(
                            "every 1 s",
                            "every 2 s",
                            "every 5 s",
                            "every 15 s",
                            "every 20 s",
                            "every 30 s",
                            "*/4 * * * 2",
                            "0 0 1 1-12/3 *");
        });
    }

    @Test
    void clearingTheCacheFreesARunningTasksLock(@TempDir Path storage) {
        runner.withPropertyValues("laravel.cache.default=file", "laravel.app.storage-path=" + storage)
                .run(context -> {
                    Scheduler scheduler = context.getBean(Scheduler.class);
                    Schedule.call(() -> {
                                steps.add("ran");
                                if (steps.size() == 1) {
                                    scheduler.runDue();
                                    Artisan.call("schedule:clear-cache");
                                    scheduler.runDue();
                                }
                            })
                            .name("slow")
                            .withoutOverlapping();

                    scheduler.runDue();

                    assertThat(steps).hasSize(2);
                });
    }
}
