package io.github.laravelspring.queue;

import static io.github.laravelspring.queue.QueueApp.eventually;
import static io.github.laravelspring.queue.QueueApp.work;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.Gate;
import io.github.laravelspring.dashboard.autoconfigure.LaravelDashboardAutoConfiguration;
import io.github.laravelspring.dashboard.internal.DashboardLedger;
import io.github.laravelspring.dashboard.internal.DashboardRoutes;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.schedule.Schedule;
import io.github.laravelspring.schedule.Scheduler;
import io.github.laravelspring.schedule.autoconfigure.LaravelScheduleAutoConfiguration;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.WebApp;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

class QueueDashboardTest {

    private static final String ROOT = "/queue-dashboard";
    private static final String MARKUP = "<img src=x>";

    private ConfigurableApplicationContext app;
    private Browser admin;

    @AfterEach
    void stopApp() {
        if (app != null) {
            app.close();
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"H2", "SQLITE"})
    void itFollowsAJobFromItsQueueToItsFailureAndRetry(TestQueue store) {
        start(store.create());
        try {
            Bus.batch(new Note("fine"), new Flaky(MARKUP, 9, 1))
                    .name(MARKUP)
                    .allowFailures()
                    .dispatch();
            assertThat(rows("")).contains("default main 2 no worker 0 0 0 –");

            work();
            eventually(() -> assertThat(rows("")).anyMatch(row -> row.startsWith("default main 0 0 2 1 1 ")));
            assertThat(page("").select("svg title").text()).contains("1 completed", "1 threw");
            assertThat(rows("/batches")).singleElement().asString().contains(MARKUP, "2 of 2 1 finished");
            Document failure = Jsoup.parse(
                    admin.get(page("/failed").select("td a").attr("href")).body());
            assertThat(failure.text())
                    .contains("java.io.IOException: " + MARKUP + " broke", "Jobs$Flaky.handle", "\"failures\" : 9");
            assertThat(failure.select("img")).isEmpty();

            app.getBean(Journal.class).gate(MARKUP).countDown();
            assertThat(post("/failed/retry", "uuid=" + failure.select("button").val()))
                    .contains("queued again: 1", "No failed job");
            work();
            assertThat(rows("/batches")).singleElement().asString().contains("2 of 2 0 finished");
        } finally {
            store.remove(app, "default");
        }
    }

    @Test
    void itIsClosedUntilTheGateAllows() {
        start(TestQueue.SQLITE.create(), "allowed=false");
        assertThat(admin.get(ROOT).status()).isEqualTo(403);

        Gate.define("viewQueueDashboard", (Visitor visitor) -> visitor.id().equals("admin"));
        assertThat(admin.get(ROOT).status()).isEqualTo(200);
        for (Browser stranger : List.of(new Browser(app), new Browser(app).header("X-User", "other"))) {
            for (String path : List.of("", "/failed", "/failed/1", "/batches", "/schedule")) {
                assertThat(stranger.get(ROOT + path).status()).isEqualTo(403);
            }
            assertThat(stranger.post(ROOT + "/failed/retry-all", "a=1").status())
                    .isIn(403, 419);
        }
        assertThat(new Browser(app)
                        .header("X-User", "admin")
                        .post(ROOT + "/failed/retry-all", "a=1")
                        .status())
                .isEqualTo(419);
    }

    @Test
    void failuresArePagedForgottenAndRetriedAndBatchesCancelled() {
        start(TestQueue.SQLITE.create());
        FailedJobs failedJobs = app.getBean(FailedJobs.class);
        IntStream.range(0, 30)
                .forEach(number -> failedJobs.log(
                        "a/" + number, number == 20 ? "gone" : "main", "default", "{", new Error("n" + number)));

        assertThat(rows("/failed")).hasSize(25).first().asString().contains("Unreadable payload", "n29");
        assertThat(admin.get(page("/failed").select("td a").attr("href")).body())
                .contains("n29");
        assertThat(Jsoup.parse(admin.get(page("/failed").select(".pages a").attr("href"))
                                .body())
                        .select("tbody tr"))
                .hasSize(5);
        assertThat(post("/failed/forget", "uuid=a/0")).contains("The job is forgotten.");
        assertThat(post("/failed/forget", "uuid=a/0")).contains("already");
        assertThat(admin.get(ROOT + "/failed/a/0").status()).isEqualTo(404);
        assertThat(post("/failed/retry-all", "a=1")).contains("stopped after 19 jobs", "gone");
        assertThat(Queue.size() + failedJobs.count()).isEqualTo(29);

        Batch batch = Bus.batch(new Note("waiting")).dispatch();
        assertThat(post("/batches/" + batch.id() + "/cancel", "a=1")).contains("0 of 1 0 cancelled");
    }

    @Test
    void requestsThatOverlapRetryEachJobOnce() {
        start(TestQueue.SQLITE.create());
        FailedJobs failedJobs = app.getBean(FailedJobs.class);
        IntStream.range(0, 30).forEach(number -> failedJobs.log("a" + number, "main", "default", "{", new Error()));
        Browser colleague = new Browser(app).header("X-User", "colleague");
        colleague.get(ROOT + "/failed");
        admin.get(ROOT + "/failed");

        CompletableFuture<?> other =
                CompletableFuture.runAsync(() -> colleague.post(ROOT + "/failed/retry-all", "a=1"));
        admin.post(ROOT + "/failed/retry-all", "a=1");
        other.join();

        assertThat(Queue.size()).isEqualTo(30);
    }

    @Test
    void aMissingQueueDoesNotHideTheOthersOfItsConnection() {
        start(
                TestQueue.SQS.create(),
                "laravel.queue.workers.absent.concurrency=1",
                "laravel.queue.start-workers=false");
        Bus.dispatch(new Note("waiting"));

        eventually(() -> assertThat(rows(""))
                .anyMatch(row -> row.startsWith("absent") && row.contains("QueueDoesNotExist"))
                .contains("default main 1 no worker 0 0 0 –"));
    }

    @Test
    void itShowsTheWorkersOfOtherProcessesAndTheSchedule() {
        String[] shared = StringUtils.addStringToArray(TestQueue.SQLITE.create(), "laravel.cache.default=database");
        start(shared);
        String[] settings = {
            "laravel.dashboard.enabled=true",
            "laravel.dashboard.interval=50ms",
            "laravel.queue.workers.mail.concurrency=3",
            QueueApp.KEY
        };
        try (ConfigurableApplicationContext node = DatabaseApp.start(
                StringUtils.concatenateStringArrays(shared, settings), QueueApp.Components.class, Dashboard.class)) {
            eventually(() -> assertThat(rows("")).anyMatch(row -> row.endsWith("main: mail 0 of 3 idle")));
        }
        assertThat(rows("")).contains("No worker has reported.");

        Schedule.call(() -> {}).name("quiet");
        Schedule.call(() -> Assert.state(false, MARKUP)).name("broken");
        Schedule.call(() -> {}).name("impossible").cron("0 0 30 2 *");
        app.getBean(Scheduler.class).runDue();
        assertThat(rows("/schedule"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("quiet", "succeeded", "from now"),
                        row -> assertThat(row).contains("broken", MARKUP, "exit code 1"),
                        row -> assertThat(row).contains("none on record", "never"));

        Schema.drop("cache");
        Schema.drop("jobs");
        assertThat(page("").text()).contains("The cache store cannot be read", "no such table: jobs");
    }

    @Test
    void itIsOffByDefaultNeedsQueuesAndTakesTheUsersRoutes() {
        WebApplicationContextRunner runner =
                WebApp.runner().withUserConfiguration(Dashboard.class, QueueApp.Components.class);
        runner.run(context -> assertThat(context).doesNotHaveBean(DashboardLedger.class));
        runner = runner.withPropertyValues("laravel.dashboard.enabled=true");
        runner.withPropertyValues("laravel.queue.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(DashboardLedger.class));
        runner.withBean("laravelDashboardRoutes", Routes.class, () -> () -> {})
                .run(context -> assertThat(context)
                        .hasSingleBean(DashboardLedger.class)
                        .doesNotHaveBean(DashboardRoutes.class));
        runner.withPropertyValues("laravel.dashboard.store=rediss")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("rediss"));
    }

    private void start(String[] store, String... more) {
        List<String> settings = new ArrayList<>(List.of(store));
        settings.addAll(List.of(more));
        settings.addAll(List.of(
                "laravel.database.migrations.on-startup=true",
                "laravel.dashboard.enabled=true",
                "laravel.dashboard.interval=50ms",
                "laravel.schedule.auto-start=false",
                "laravel.auth.guards.web.driver=header"));
        app = WebApp.start(
                settings, DatabaseApp.Database.class, QueueApp.Components.class, Dashboard.class, Access.class);
        admin = new Browser(app).header("X-User", "admin");
    }

    private Document page(String path) {
        Browser.Page page = admin.get(ROOT + path);
        assertThat(page.status()).as(page.body()).isEqualTo(200);
        return Jsoup.parse(page.body());
    }

    private List<String> rows(String path) {
        return page(path).select("tbody tr").eachText();
    }

    private String post(String path, String form) {
        return Jsoup.parse(admin.get(admin.post(ROOT + path, form).location()).body())
                .text();
    }

    record Visitor(String id) implements Authenticatable {}

    @ImportAutoConfiguration({LaravelScheduleAutoConfiguration.class, LaravelDashboardAutoConfiguration.class})
    static class Dashboard {}

    static class Access extends ServiceProvider {

        void boot(Environment environment) {
            Auth.viaRequest(
                    "header",
                    request -> request.header("X-User") == null ? null : new Visitor(request.header("X-User")));
            if (environment.getProperty("allowed", Boolean.class, true)) {
                Gate.define("viewQueueDashboard", (Visitor visitor) -> true);
            }
        }
    }
}
