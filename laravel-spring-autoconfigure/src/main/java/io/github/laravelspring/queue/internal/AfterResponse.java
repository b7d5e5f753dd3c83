package io.github.laravelspring.queue.internal;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Runs tasks once their request has ended, on threads of its own so that the client does not wait for them. */
public final class AfterResponse {

    private static final boolean HAS_WEB = ClassUtils.isPresent(
            "org.springframework.web.context.request.RequestContextHolder", AfterResponse.class.getClassLoader());
    private static final int THREADS = 8;
    private static final int BACKLOG = 1_000;

    private final QueueEvents events;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicLong sequence = new AtomicLong();
    private final ThreadPoolExecutor executor;

    public AfterResponse(QueueEvents events) {
        this.events = events;
        CustomizableThreadFactory threads = new CustomizableThreadFactory("after-response-");
        threads.setDaemon(true);
        // With a full backlog, requests do their own work, which slows them down instead of losing it.
        this.executor = new ThreadPoolExecutor(
                THREADS,
                THREADS,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(BACKLOG),
                threads,
                new ThreadPoolExecutor.CallerRunsPolicy());
        executor.allowCoreThreadTimeOut(true);
    }

    void run(Runnable task) {
        RequestAttributes request = HAS_WEB ? RequestContextHolder.getRequestAttributes() : null;
        if (request == null) {
            task.run();
            return;
        }
        String name = AfterResponse.class.getName() + sequence.incrementAndGet();
        request.registerDestructionCallback(name, () -> submit(task), RequestAttributes.SCOPE_REQUEST);
    }

    public boolean isIdle() {
        return unfinished.get() == 0;
    }

    private void submit(Runnable task) {
        unfinished.incrementAndGet();
        executor.execute(() -> {
            events.guarded(task);
            unfinished.decrementAndGet();
        });
    }
}
