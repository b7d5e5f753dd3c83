package io.github.laravelspring.queue.worker;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.NestedExceptionUtils;

/** Knows what a worker cannot do at present, logs each outage once, and paces the attempts to get over it. */
final class Outages {

    private static final Log LOG = LogFactory.getLog(Outages.class);
    private static final long FIRST_PAUSE_MILLIS = 50;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;

    private final String worker;
    private final Map<String, String> current = new ConcurrentHashMap<>();
    private final CountDownLatch halted = new CountDownLatch(1);

    Outages(String worker) {
        this.worker = worker;
    }

    /** What fails, and why. */
    Map<String, String> current() {
        return Map.copyOf(current);
    }

    /** Runs the work once, and says whether it succeeded. */
    boolean attempt(String action, Runnable work) {
        try {
            work.run();
        } catch (Throwable failure) {
            if (current.put(
                            action,
                            NestedExceptionUtils.getMostSpecificCause(failure).toString())
                    == null) {
                LOG.error("The queue worker " + worker + " cannot " + action + ", and will keep trying.", failure);
            }
            return false;
        }
        if (current.remove(action) != null) {
            LOG.info("The queue worker " + worker + " can " + action + " again.");
        }
        return true;
    }

    /** Repeats the work until it succeeds, the attempts are used up or the worker halts, and says if it succeeded. */
    boolean persist(String action, int attempts, Runnable work) {
        for (int failures = 1; !attempt(action, work); failures++) {
            if (failures == attempts || Waiting.on(halted, pauseAfter(failures))) {
                return false;
            }
        }
        return true;
    }

    static Duration pauseAfter(int failures) {
        return Duration.ofMillis(Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(failures, 10)));
    }

    void halt() {
        halted.countDown();
    }
}
