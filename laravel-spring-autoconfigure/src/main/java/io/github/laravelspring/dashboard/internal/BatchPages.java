package io.github.laravelspring.dashboard.internal;

import static io.github.laravelspring.Helpers.abort;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.internal.Batches;
import java.util.Map;

/** Lists, retries and cancels batches. */
record BatchPages(Batches batches, FailedJobPages failures) {

    private static final int LISTED = 50;
    private static final String LIST = DashboardRoutes.NAME + "batches";

    Map<String, Object> list() {
        return Map.of("batches", batches.latest(LISTED));
    }

    Response retry(Request request) {
        return failures.retry(
                chosen(request).failedJobIds().stream().flatMap(uuid -> failures.failedJobs().find(uuid).stream()),
                LIST);
    }

    Response cancel(Request request) {
        chosen(request).cancel();
        return DashboardRoutes.notice(LIST, "The batch is cancelled.");
    }

    private Batch chosen(Request request) {
        return batches.find(request.routeParameter("id", String.class))
                .orElseThrow(() -> abort(404, "This batch was deleted."));
    }
}
