package io.github.laravelspring.queue.worker;

import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.ReservedJob;
import io.github.laravelspring.queue.events.Looping;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Runs the jobs of some queues on several threads. It reserves only as many jobs as it can start at once. */
public final class Worker {

    private static final Log LOG = LogFactory.getLog(Worker.class);
    private static final Duration CHECK_INTERVAL = Duration.ofMillis(500);
    private static final Duration WIND_DOWN = Duration.ofSeconds(2);
    private static final String TAKING = "take jobs";
    private static final long WATCH_MILLIS = 100;

    private final String name;
    private final WorkerServices services;
    private final WorkerSettings settings;
    private final WorkerLimits limits;
    private final QueueConsumer consumer;
    private final Outages outages;
    private final ExecutorService threads;
    private final ScheduledExecutorService timers;
    private final HeldJobs held;
    private final CountDownLatch stopRequested = new CountDownLatch(1);
    private final CountDownLatch pollingEnded = new CountDownLatch(1);
    private final AtomicInteger abandoned = new AtomicInteger();

    private volatile boolean paused;

    // Only the polling thread uses these.
    private long started;
    private long nextCheck = System.nanoTime();

    Worker(String name, WorkerServices services, WorkerSettings settings, WorkerLimits limits) {
        this.name = name;
        this.services = services;
        this.settings = settings;
        this.limits = limits;
        this.consumer =
                services.connections().driver(settings.connection()).consume(settings.queues(), settings.concurrency());
        this.outages = new Outages(name);
        CustomizableThreadFactory factory = new CustomizableThreadFactory("queue-" + name + "-");
        factory.setDaemon(true);
        this.threads = Executors.newCachedThreadPool(factory);
        this.timers = Executors.newScheduledThreadPool(2, factory);
        this.held = new HeldJobs(consumer, outages, threads, settings.concurrency());
    }

    public String name() {
        return name;
    }

    public WorkerSettings settings() {
        return settings;
    }

    public int runningJobs() {
        return held.all().size();
    }

    /** How many jobs have ignored their timeout, and were left to their threads. */
    public int abandonedJobs() {
        return abandoned.get();
    }

    /** What the worker cannot do at present, and why. */
    public Map<String, String> problems() {
        return outages.current();
    }

    /** Whether it waits for maintenance mode to end. */
    public boolean isPaused() {
        return paused;
    }

    public boolean cannotTakeJobs() {
        return problems().containsKey(TAKING);
    }

    /** Says whether, within this time, the worker has reached its limits or was stopped, and its last job has ended. */
    public boolean awaitEnd(Duration limit) {
        return Waiting.on(pollingEnded, limit) && Waiting.until(() -> held.isEmpty() || timers.isShutdown(), limit);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Shutting the timers down cancels both.
    void start() {
        long renewal = services.connections()
                        .settings(settings.connection())
                        .retryAfter()
                        .toMillis()
                / 3;
        timers.scheduleWithFixedDelay(held::renew, renewal, renewal, TimeUnit.MILLISECONDS);
        timers.scheduleWithFixedDelay(this::enforceTimeouts, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        // Not a daemon, so that an application with no web server lives as long as its workers.
        Thread poller = new Thread(this::poll, "queue-" + name);
        poller.setDaemon(false);
        poller.start();
    }

    void requestStop() {
        if (stopRequested.getCount() > 0) {
            stopRequested.countDown();
            consumer.wake();
        }
    }

    /** Lets running jobs finish for this long, and then interrupts and releases them. */
    synchronized void stop(Duration patience) {
        if (timers.isShutdown()) {
            return;
        }
        requestStop();
        BooleanSupplier quiet = () -> pollingEnded.getCount() == 0 && held.isEmpty();
        if (!Waiting.until(quiet, patience)) {
            held.all().forEach(Delivery::interruptForShutdown);
        }
        if (!Waiting.until(quiet, WIND_DOWN)) {
            held.all().forEach(this::abandon);
        }
        if (!Waiting.until(quiet, WIND_DOWN)) {
            LOG.warn("The queue worker " + name + " stops with " + runningJobs()
                    + " jobs unsettled. They will be delivered again.");
        }
        outages.halt();
        timers.shutdownNow();
        threads.shutdown();
        outages.attempt("close its connection", consumer::close);
    }

    private void poll() {
        ExecutionScope scope = services.application().openScope();
        try (scope) {
            int failures = 0;
            while (stopRequested.getCount() > 0) {
                failures = outages.attempt(TAKING, this::pollOnce) ? 0 : failures + 1;
                if (failures > 0) {
                    Waiting.on(stopRequested, Outages.pauseAfter(failures));
                }
            }
            outages.attempt("give back jobs that it fetched ahead", consumer::pause);
        } finally {
            pollingEnded.countDown();
        }
    }

    private void pollOnce() {
        checkLimits();
        if (paused) {
            consumer.pause();
            Waiting.on(stopRequested, CHECK_INTERVAL);
            return;
        }
        try {
            fill(held.takeSlots());
        } catch (InterruptedException interrupted) {
            stopRequested.countDown();
        } catch (MisconfigurationException mistake) {
            stopRequested.countDown();
            throw mistake;
        }
    }

    private void fill(int slots) {
        List<ReservedJob> jobs = List.of();
        try {
            if (slots == 0 || stopRequested.getCount() == 0) {
                return;
            }
            services.events()
                    .guarded(() -> services.events()
                            .publish(new Looping(
                                    services.connections().name(settings.connection()), settings.queues())));
            jobs = consumer.reserve(
                    (int) Math.min(slots, limits.maxJobs() - started),
                    limits.stopWhenEmpty() ? Duration.ZERO : settings.sleep());
        } finally {
            held.returnSlots(slots - jobs.size());
        }
        jobs.forEach(job -> held.start(new Delivery(services, settings, held, outages, job)));
        started += jobs.size();
        boolean drained = jobs.isEmpty() && limits.stopWhenEmpty();
        if (started >= limits.maxJobs() || (drained && slots == settings.concurrency())) {
            stopRequested.countDown();
        } else if (drained) {
            // A running job may yet dispatch another.
            Waiting.until(held::isEmpty, CHECK_INTERVAL);
        }
    }

    private void checkLimits() {
        if (System.nanoTime() - nextCheck >= 0) {
            nextCheck = System.nanoTime() + CHECK_INTERVAL.toNanos();
            paused = limits.paused().getAsBoolean();
            if (limits.finished().getAsBoolean() || (paused && limits.stopWhenEmpty())) {
                stopRequested.countDown();
            }
        }
    }

    private void enforceTimeouts() {
        held.all().stream().filter(Delivery::enforceTimeout).forEach(this::abandon);
    }

    private void abandon(Delivery delivery) {
        delivery.abandon().ifPresent(settlement -> {
            abandoned.incrementAndGet();
            if (limits.stopsWhenStuck()) {
                requestStop();
            }
            threads.execute(settlement);
        });
    }
}
