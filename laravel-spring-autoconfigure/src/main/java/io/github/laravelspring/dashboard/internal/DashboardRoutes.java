package io.github.laravelspring.dashboard.internal;

import static io.github.laravelspring.Helpers.toRoute;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.internal.Batches;
import io.github.laravelspring.queue.internal.FailedJobRetries;
import io.github.laravelspring.queue.internal.JobCodec;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.RouteRegistrar;
import io.github.laravelspring.routing.Routes;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.springframework.core.io.ClassPathResource;

/** The dashboard's routes, all behind one ability but for its style sheet and script. */
public final class DashboardRoutes implements Routes {

    static final String NAME = "queue-dashboard.";

    private static final String ABILITY = "viewQueueDashboard";
    private static final String POLICY = "default-src 'self'; img-src data:; frame-ancestors 'none'";

    private final Application application;
    private final String path;
    private final List<String> middleware;
    private final Duration interval;
    private final ReentrantLock retrying = new ReentrantLock(true);

    public DashboardRoutes(Application application, String path, List<String> middleware, Duration interval) {
        this.application = application;
        this.path = path;
        this.middleware = middleware;
        this.interval = interval;
    }

    @Override
    public void define() {
        RouteRegistrar routes = Route.prefix(path).name(NAME);
        routes.get("dashboard.css", request -> asset("dashboard.css", "text/css"))
                .name("style");
        routes.get("dashboard.js", request -> asset("dashboard.js", "text/javascript"))
                .name("script");
        routes.middleware(middleware.toArray(String[]::new))
                .middleware("can:" + ABILITY)
                .group(this::definePages);
    }

    static Response notice(String route, String text) {
        return toRoute(route).with("dashboard_notice", text);
    }

    private void definePages() {
        Route.get("/", request -> page("overview", overview().data())).name("overview");
        Route.get("failed", request -> page("failed", failures().list(request))).name("failed");
        Route.get("failed/{uuid}", request -> page("failure", failures().show(request)))
                .where("uuid", ".+")
                .name("failure");
        Route.post("failed/retry", request -> failures().retry(request)).name("retry");
        Route.post("failed/retry-all", request -> failures().retryAll()).name("retry-all");
        Route.post("failed/forget", request -> failures().forget(request)).name("forget");
        Route.get("batches", request -> page("batches", batches().list())).name("batches");
        Route.post("batches/{id}/retry", request -> batches().retry(request)).name("retry-batch");
        Route.post("batches/{id}/cancel", request -> batches().cancel(request)).name("cancel-batch");
        Route.get("schedule", request -> page("schedule", new SchedulePage(application, ledger()).data()))
                .name("schedule");
    }

    private Response page(String view, Map<String, Object> data) {
        Map<String, Object> all = new HashMap<>(data);
        all.put("refreshMillis", Math.max(interval.toMillis(), 500));
        return Response.view("queue-dashboard::" + view, all)
                .header("Cache-Control", "no-store")
                .header("Content-Security-Policy", POLICY);
    }

    private static Response asset(String name, String type) throws IOException {
        String text = new ClassPathResource("laravel-spring/dashboard/" + name, DashboardRoutes.class.getClassLoader())
                .getContentAsString(UTF_8);
        return Response.make(text)
                .header("Content-Type", type + "; charset=UTF-8")
                .header("Cache-Control", "max-age=300");
    }

    private DashboardLedger ledger() {
        return application.make(DashboardLedger.class);
    }

    private OverviewPage overview() {
        return new OverviewPage(ledger(), application.make(QueueDepths.class), application.make(FailedJobs.class));
    }

    private FailedJobPages failures() {
        FailedJobs failedJobs = application.make(FailedJobs.class);
        return new FailedJobPages(
                failedJobs,
                new FailedJobRetries(
                        failedJobs, application.make(QueueManager.class), application.make(JobCodec.class)),
                retrying);
    }

    private BatchPages batches() {
        return new BatchPages(application.make(Batches.class), failures());
    }
}
