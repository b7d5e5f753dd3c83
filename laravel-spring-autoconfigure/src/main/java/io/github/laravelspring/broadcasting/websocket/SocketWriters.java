package io.github.laravelspring.broadcasting.websocket;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The threads that write to sockets. A blocking write is much the cheaper kind, but a stalled client holds its thread.
 * So there is one thread more than may block, and it always keeps the other sockets going.
 */
final class SocketWriters {

    private static final int MAY_BLOCK = Math.max(4, Runtime.getRuntime().availableProcessors());

    private final Semaphore blocking = new Semaphore(MAY_BLOCK);
    private final ThreadPoolExecutor threads;

    SocketWriters() {
        CustomizableThreadFactory factory = new CustomizableThreadFactory("laravel-websocket-writer-");
        factory.setDaemon(true);
        threads = new ThreadPoolExecutor(
                MAY_BLOCK + 1,
                MAY_BLOCK + 1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                factory,
                new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Gives the outbox one turn. It has at most one waiting at a time. */
    void schedule(Outbox outbox) {
        threads.execute(() -> write(outbox));
    }

    void stop() {
        threads.shutdownNow();
    }

    private void write(Outbox outbox) {
        if (!blocking.tryAcquire()) {
            outbox.writeWithoutBlocking();
            return;
        }
        try {
            outbox.writeBatch();
        } finally {
            blocking.release();
        }
    }
}
