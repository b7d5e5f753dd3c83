package io.github.laravelspring.dashboard.internal;

import static io.github.laravelspring.Helpers.abort;
import static io.github.laravelspring.Helpers.report;
import static io.github.laravelspring.Helpers.toRoute;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.internal.FailedJobRetries;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/** Lists, retries and forgets failed jobs. */
record FailedJobPages(FailedJobs failedJobs, FailedJobRetries retries, ReentrantLock retrying) {

    private static final int PAGE_SIZE = 25;
    private static final String LIST = DashboardRoutes.NAME + "failed";

    Map<String, Object> list(Request request) {
        String cursor = request.string("before").toString();
        long before = cursor.matches("\\d{1,18}") ? Long.parseLong(cursor) : Long.MAX_VALUE;
        List<FailedJob> jobs = failedJobs.latest(before, PAGE_SIZE + 1);
        return Map.of(
                "failures",
                jobs.stream().limit(PAGE_SIZE).map(FailedJobView::new).toList(),
                "count",
                failedJobs.count(),
                "newer",
                before != Long.MAX_VALUE,
                "older",
                jobs.size() > PAGE_SIZE ? String.valueOf(jobs.get(PAGE_SIZE - 1).id()) : "");
    }

    Map<String, Object> show(Request request) {
        FailedJob job = failedJobs
                .find(request.routeParameter("uuid", String.class))
                .orElseThrow(() -> abort(404, "This job was retried or forgotten."));
        return Map.of("failure", new FailedJobView(job));
    }

    Response retry(Request request) {
        return retry(chosen(request).stream(), LIST);
    }

    Response retryAll() {
        return retry(failedJobs.all(), LIST);
    }

    Response forget(Request request) {
        boolean forgotten = chosen(request).filter(failedJobs::forget).isPresent();
        return DashboardRoutes.notice(
                LIST, forgotten ? "The job is forgotten." : "The job was retried or forgotten already.");
    }

    /** Stops at the first job that cannot be queued, which stays on record with the rest. */
    Response retry(Stream<FailedJob> jobs, String nextRoute) {
        AtomicInteger queued = new AtomicInteger();
        try {
            jobs.forEach(job -> {
                if (retryOnce(job)) {
                    queued.incrementAndGet();
                }
            });
            return DashboardRoutes.notice(nextRoute, "Jobs queued again: " + queued + ".");
        } catch (RuntimeException failure) {
            report(failure);
            return toRoute(nextRoute)
                    .with(
                            "dashboard_problem",
                            "Retrying stopped after " + queued + " jobs: " + Str.limit(failure.toString(), 200));
        }
    }

    /** Requests that overlap, as after a double click, have read the same failures. */
    private boolean retryOnce(FailedJob job) {
        retrying.lock();
        try {
            Optional<FailedJob> current = failedJobs.find(job.uuid()).filter(found -> found.id() == job.id());
            current.ifPresent(retries::retry);
            return current.isPresent();
        } finally {
            retrying.unlock();
        }
    }

    private Optional<FailedJob> chosen(Request request) {
        return failedJobs.find(request.string("uuid").toString());
    }
}
