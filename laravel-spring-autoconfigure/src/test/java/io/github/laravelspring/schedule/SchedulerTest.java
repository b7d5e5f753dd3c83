package io.github.laravelspring.schedule;

import static io.github.laravelspring.Helpers.now;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.sun.net.httpserver.HttpServer;
import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.foundation.internal.TravellingClock;
import io.github.laravelspring.httpclient.autoconfigure.LaravelHttpClientAutoConfiguration;
import io.github.laravelspring.mail.ArrayTransport;
import io.github.laravelspring.mail.Mail;
import io.github.laravelspring.mail.autoconfigure.LaravelMailAutoConfiguration;
import io.github.laravelspring.process.autoconfigure.LaravelProcessAutoConfiguration;
import io.github.laravelspring.queue.Queue;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import io.github.laravelspring.schedule.autoconfigure.LaravelScheduleAutoConfiguration;
import io.github.laravelspring.schedule.internal.ScheduleTicker;
import io.github.laravelspring.testsupport.Parallel;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.TestRedis;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.Mockito;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

@ExtendWith(OutputCaptureExtension.class)
class SchedulerTest {

    private static final Instant NOON = Instant.parse("2031-03-03T12:00:00Z");

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelConsoleAutoConfiguration.class,
                    LaravelCacheAutoConfiguration.class,
                    LaravelProcessAutoConfiguration.class,
                    LaravelHttpClientAutoConfiguration.class,
                    LaravelScheduleAutoConfiguration.class));
    private final List<String> steps = new CopyOnWriteArrayList<>();

    @Test
    void startsNothingWithoutTasksAndBacksOff() {
        runner.run(context ->
                assertThat(context.getBean(ScheduleTicker.class).isRunning()).isFalse());
        runner.withPropertyValues("laravel.schedule.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(Scheduler.class));
        runner.withBean(Scheduler.class, () -> Mockito.mock(Scheduler.class))
                .run(context -> assertThat(context).hasSingleBean(Scheduler.class));
        runner.withClassLoader(new FilteredClassLoader(Caffeine.class))
                .run(context -> assertThat(context).hasSingleBean(Scheduler.class));
    }

    @Test
    void runsWhatIsDueInOrderAndOutlivesAFailure() {
        runner.run(context -> {
            Schedule.call(() -> {
                        throw new IllegalStateException("broken");
                    })
                    .name("first")
                    .onFailure(run -> steps.add(run.exception().getMessage()))
                    .onSuccess(run -> steps.add("wrong"));
            Schedule.call(() -> steps.add("work"))
                    .name("second")
                    .dailyAt("12:00")
                    .before(() -> steps.add("before"))
                    .after(run -> steps.add("after"));
            Schedule.call(() -> steps.add("wrong")).dailyAt("12:01");
            Schedule.call(() -> steps.add("wrong")).skip(() -> true);
            Schedule.call(() -> steps.add("wrong")).environments("staging");
            Schedule.call(() -> steps.add("late")).name("third").between("11:00", "12:00");

            assertThat(runAt(context, NOON.plusSeconds(20)))
                    .extracting(TaskRun::name, TaskRun::successful)
                    .containsExactly(tuple("first", false), tuple("second", true), tuple("third", true));
            assertThat(steps).containsExactly("broken", "before", "work", "after", "late");
        });
    }

    @Test
    void commandsAndProgramsGiveTheirOutput(@TempDir Path folder) {
        Prerequisites.requireProgram("sh");
        runner.run(context -> {
            Schedule.command("cache:forget 'two words'").appendOutputTo(folder.resolve("logs/tasks.log"));
            Schedule.exec(List.of("echo", "$HOME; x")).appendOutputTo(folder.resolve("logs/tasks.log"));
            Schedule.exec("echo oops >&2; exit 3");
            Cache.forever("two words", 1);

            assertThat(Schedule.runDue()).extracting(TaskRun::exitCode).containsExactly(0, 0, 3);
            assertThat(folder.resolve("logs/tasks.log")).content().containsSubsequence("removed", "$HOME; x");
            assertThat(Artisan.call("schedule:list").output()).contains("* * * * *", "cache:forget two words");
            assertThat(Artisan.call("schedule:test", "--name=echo oops >&2; exit 3")
                            .output())
                    .contains("oops", "exit code 3");
            assertThat(Artisan.call("schedule:run").exitCode()).isOne();
        });
    }

    @Test
    void pingsGoOutAndTheirFailureSparesTheTask() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            steps.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(500, -1);
        });
        server.start();
        String root = "http://127.0.0.1:" + server.getAddress().getPort();
        try {
            runner.run(context -> {
                Schedule.call(() -> {})
                        .pingBefore(root + "/start")
                        .pingOnFailure(root + "/fail")
                        .pingOnSuccess(root + "/ok")
                        .thenPingIf(false, root + "/never");
                assertThat(Schedule.runDue()).allMatch(TaskRun::successful);
                assertThat(steps).containsExactly("/start", "/ok");
            });
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"2031-03-09T00:00:00Z, 2:30, 23", "2031-11-02T00:00:00Z, 1:30, 25"})
    void aDailyTaskRunsOnceOnTheNightsWhenClocksChange(Instant evening, String time, int hoursOfTheDay) {
        runner.run(context -> {
            ZoneId zone = ZoneId.of("America/New_York");
            Schedule.call(() -> steps.add("daily")).dailyAt(time).timezone(zone);
            Schedule.call(() -> steps.add("hourly")).hourly().timezone(zone);
            ZonedDateTime midnight =
                    LocalDate.ofInstant(evening, ZoneOffset.UTC).atStartOfDay(zone);
            for (Instant now = midnight.toInstant();
                    now.isBefore(midnight.plusDays(1).toInstant());
                    now = now.plusSeconds(1800)) {
                runAt(context, now);
            }
            assertThat(steps).containsOnlyOnce("daily").hasSize(hoursOfTheDay + 1);
        });
    }

    @Test
    void theLastDayOfTheMonthIsTheTasksOwn() {
        runner.run(context -> assertThat(Schedule.call(() -> {})
                        .lastDayOfMonth("1:00")
                        .timezone("Asia/Taipei")
                        .nextRunDate(Instant.parse("2032-01-31T00:00:00Z")))
                .contains(Instant.parse("2032-02-28T17:00:00Z")));
    }

    @Test
    void aRunWhoseLeaseEndedDoesNotFreeItsSuccessorsLock(CapturedOutput log) {
        runner.withPropertyValues("laravel.schedule.lease=10m").run(context -> {
            BlockingQueue<CountDownLatch> started = new LinkedBlockingQueue<>();
            Schedule.call(() -> {
                        CountDownLatch finish = new CountDownLatch(1);
                        started.add(finish);
                        await().atMost(Duration.ofMinutes(1)).until(() -> finish.getCount() == 0);
                    })
                    .name("slow")
                    .withoutOverlapping();

            CompletableFuture<?> first =
                    CompletableFuture.runAsync(() -> runAt(context, NOON), task -> new Thread(task).start());
            CountDownLatch finishFirst = started.take();
            assertThat(runAt(context, NOON.plusSeconds(60))).isEmpty();
            assertThat(log).contains("\"slow\" is skipped");

            CompletableFuture<?> second = CompletableFuture.runAsync(
                    () -> runAt(context, NOON.plusSeconds(660)), task -> new Thread(task).start());
            CountDownLatch finishSecond = started.take();
            finishFirst.countDown();
            first.join();
            assertThat(runAt(context, NOON.plusSeconds(720))).isEmpty();
            finishSecond.countDown();
            second.join();
        });
    }

    @Test
    void threeNodesRunEachDueTimeOnce() {
        TestRedis.require();
        ApplicationContextRunner node = runner.withUserConfiguration(TestRedis.class)
                .withPropertyValues(
                        "laravel.cache.default=redis",
                        "laravel.app.name=test-" + UUID.randomUUID(),
                        "laravel.schedule.auto-start=false")
                .withBean(
                        Schedules.class,
                        () -> () -> Schedule.call(() -> steps.add("ran"))
                                .name("shared")
                                .onOneServer());
        node.run(first -> node.run(second -> node.run(third -> {
            List<ApplicationContext> nodes = List.of(first, second, third);
            for (int minute = 0; minute < 100; minute++) {
                Instant due = NOON.plusSeconds(60L * minute);
                Parallel.run(3, index -> runAt(nodes.get(index), due.plusSeconds(3L * index)));
                assertThat(steps).hasSize(minute + 1);
            }
            first.getBean(CacheRepository.class).getStore().locks().flush();
        })));
    }

    @Test
    void runsByItselfPastAHungTaskAndWithoutABurstAfterAPause() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        runner.withBean(Schedules.class, () -> () -> {
                    ((SpringBackedApplication) App.current()).clock().freezeAt(NOON);
                    Schedule.call(() -> steps.add("minute " + now()));
                    Schedule.call(released::join);
                    Schedule.call(() -> steps.add("second " + now())).everyTenSeconds();
                })
                .run(context -> {
                    TravellingClock clock =
                            context.getBean(SpringBackedApplication.class).clock();
                    clock.freezeAt(NOON.plusSeconds(61));
                    await().until(() -> steps.size() == 2);
                    clock.freezeAt(NOON.plusSeconds(3610));
                    await().until(() -> steps.size() >= 4);
                    released.complete(null);
                });
        assertThat(steps)
                .containsExactlyInAnyOrder(
                        "minute 2031-03-03T12:01:01Z",
                        "second 2031-03-03T12:01:01Z",
                        "minute 2031-03-03T13:00:10Z",
                        "second 2031-03-03T13:00:10Z");
    }

    @Test
    void aBusySchedulerOfTheApplicationMakesItMissNoMinute() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        ThreadPoolTaskScheduler busy = new ThreadPoolTaskScheduler();
        runner.withBean(ThreadPoolTaskScheduler.class, () -> busy)
                .withBean(Schedules.class, () -> () -> {
                    busy.execute(released::join);
                    ((SpringBackedApplication) App.current()).clock().freezeAt(NOON);
                    Schedule.call(() -> steps.add("ran"));
                })
                .run(context -> {
                    context.getBean(SpringBackedApplication.class).clock().freezeAt(NOON.plusSeconds(60));
                    try {
                        await().untilAsserted(() -> assertThat(steps).containsExactly("ran"));
                    } finally {
                        released.complete(null);
                    }
                });
    }

    @Test
    void goesOnAfterTheClockIsCorrectedByYears() {
        runner.withBean(Schedules.class, () -> () -> {
                    ((SpringBackedApplication) App.current()).clock().freezeAt(NOON);
                    Schedule.call(() -> steps.add("ran"));
                })
                .run(context -> {
                    AtomicLong minutes = new AtomicLong();
                    await().until(() -> {
                        context.getBean(SpringBackedApplication.class)
                                .clock()
                                .freezeAt(Instant.EPOCH.plusSeconds(60 * minutes.incrementAndGet()));
                        return !steps.isEmpty();
                    });
                });
    }

    @Test
    void leasesAreRenewedAndAStoreThatHangsStopsNoOtherTask() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        Lock lock = Mockito.mock(Lock.class);
        Mockito.when(lock.get()).thenReturn(true);
        Mockito.when(lock.refresh()).thenAnswer(call -> steps.add("renewing") && released.join() == null);
        CacheRepository cache = Mockito.mock(CacheRepository.class);
        Mockito.when(cache.lock(Mockito.any(), Mockito.any())).thenReturn(lock);
        runner.withPropertyValues("laravel.schedule.lease=1s")
                .withBean(Schedules.class, () -> () -> {
                    ((SpringBackedApplication) App.current()).clock().freezeAt(NOON);
                    Stream.of("first", "second")
                            .forEach(name -> Schedule.call(released::join)
                                    .name(name)
                                    .dailyAt("12:01")
                                    .withoutOverlapping()
                                    .runInBackground());
                    Schedule.call(() -> steps.add("ran")).dailyAt("12:02");
                })
                .run(context -> {
                    App.swap(CacheRepository.class, cache);
                    TravellingClock clock =
                            context.getBean(SpringBackedApplication.class).clock();
                    try {
                        clock.freezeAt(NOON.plusSeconds(60));
                        await().untilAsserted(() -> assertThat(steps).contains("renewing"));
                        clock.freezeAt(NOON.plusSeconds(120));
                        await().untilAsserted(() -> assertThat(steps).contains("ran"));
                    } finally {
                        released.complete(null);
                    }
                });
    }

    @Test
    void anErrorInATaskOrAHookIsReported(CapturedOutput log) {
        runner.run(context -> {
            Schedule.call(() -> {
                        throw new OutOfMemoryError("too large a report");
                    })
                    .before(() -> {
                        throw new NoClassDefFoundError("Pager");
                    });

            assertThat(Schedule.runDue()).extracting(TaskRun::successful).containsExactly(false);
            assertThat(log).contains("too large a report", "Pager");
        });
    }

    @Test
    void oneTaskCanBeChosenAndRunAndWritesBelowTheBasePath(@TempDir Path folder) {
        runner.withPropertyValues("laravel.app.base-path=" + folder).run(context -> {
            ScheduledTask task =
                    Schedule.command("about").weeklyOn(1, "8:00").days(0, 3).sendOutputTo(Path.of("logs/about.log"));
            Schedule.command("list");

            Artisan.test("schedule:test")
                    .expectsChoice("Which task?", "about", List.of("about", "list"))
                    .assertSuccessful();

            assertThat(task.getExpression()).isEqualTo("0 8 * * 0,3");
            assertThat(folder.resolve("logs/about.log")).content().contains("Drivers");
        });
    }

    @Test
    void refusesFilesForOneServerAndALeaseTooShortToRenew(@TempDir Path folder) {
        runner.withPropertyValues("laravel.cache.default=file", "laravel.app.storage-path=" + folder)
                .withBean(Schedules.class, () -> () -> Schedule.command("list").onOneServer())
                .run(context -> assertThat(context).getFailure().hasMessageContaining("other nodes cannot see"));
        runner.withPropertyValues("laravel.schedule.lease=30ms")
                .run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining("30s"));
    }

    @Test
    void mistakesStopStartUpAndNameTheTask() {
        assertStops(() -> Schedule.command("list").cron("61 * * * *"), "\"list\"", "61");
        assertStops(() -> Schedule.call(() -> {}).dailyAt("25:00"), "SchedulerTest.java", "25:00");
        assertStops(() -> Schedule.command("list").timezone("Mars/Base"), "Mars/Base");
        assertStops(() -> Schedule.command("cache:claer"), "cache:clear");
        assertStops(() -> Schedule.command("cache:forget it's"), "cache:forget it's", "quote");
        assertStops(() -> Schedule.call(() -> {}).withoutOverlapping(), "name(");
        assertStops(() -> Schedule.command("list").onOneServer(), "laravel.schedule.store");
    }

    @Test
    void dispatchesJobsAndMailsFailures() {
        runner.withConfiguration(
                        AutoConfigurations.of(LaravelQueueAutoConfiguration.class, LaravelMailAutoConfiguration.class))
                .withPropertyValues("laravel.mail.default=array")
                .run(context -> {
                    Queue.fake();
                    Schedule.job(new Heartbeat(), "beats", null).emailOutputTo("quiet@example.com");
                    Schedule.command("cache:forget").emailOutputOnFailure("ops@example.com");
                    Schedule.runDue();
                    Queue.assertPushedOn("beats", Heartbeat.class);
                    assertThat(((ArrayTransport) Mail.mailer().transport()).messages())
                            .singleElement()
                            .matches(mail -> mail.hasTo("ops@example.com")
                                    && mail.subject().endsWith("exit code 2"));
                });
    }

    record Heartbeat() implements ShouldQueue {
        public void handle() {}
    }

    private void assertStops(Schedules schedules, String... words) {
        runner.withBean(Schedules.class, () -> schedules)
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOf(MisconfigurationException.class)
                        .hasMessageContainingAll(words));
    }

    private static List<TaskRun> runAt(ApplicationContext context, Instant now) {
        context.getBean(SpringBackedApplication.class).clock().freezeAt(now);
        return context.getBean(Scheduler.class).runDue();
    }
}
