package io.github.laravelspring.queue.worker;

import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.ReservedJob;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * The jobs that a worker has reserved, one to a slot. A slot is free again when the store knows its job's result. Jobs
 * that end while a delete is under way share the next one.
 */
final class HeldJobs {

    private final QueueConsumer consumer;
    private final Outages outages;
    private final Executor executor;
    private final Semaphore slots;
    private final Set<Delivery> deliveries = ConcurrentHashMap.newKeySet();
    private final List<Delivery> ended = new ArrayList<>();
    private boolean deleting;

    HeldJobs(QueueConsumer consumer, Outages outages, Executor executor, int concurrency) {
        this.consumer = consumer;
        this.outages = outages;
        this.executor = executor;
        this.slots = new Semaphore(concurrency);
    }

    /** Takes every free slot, after waiting briefly for the first. */
    int takeSlots() throws InterruptedException {
        return slots.tryAcquire(100, TimeUnit.MILLISECONDS) ? 1 + slots.drainPermits() : 0;
    }

    void returnSlots(int count) {
        slots.release(count);
    }

    void start(Delivery delivery) {
        deliveries.add(delivery);
        executor.execute(delivery);
    }

    List<Delivery> all() {
        return List.copyOf(deliveries);
    }

    boolean isEmpty() {
        return deliveries.isEmpty();
    }

    void renew() {
        List<ReservedJob> jobs = deliveries.stream().map(Delivery::reserved).toList();
        outages.attempt("renew its hold on jobs", () -> consumer.renew(jobs));
    }

    void release(Delivery delivery, String payload, int attempts, Duration delay) {
        outages.persist(
                "release a job",
                Integer.MAX_VALUE,
                () -> consumer.release(delivery.reserved(), payload, attempts, delay));
        free(List.of(delivery));
    }

    void delete(Delivery delivery) {
        synchronized (ended) {
            ended.add(delivery);
            if (deleting) {
                return;
            }
            deleting = true;
        }
        executor.execute(this::deleteEnded);
    }

    private void deleteEnded() {
        for (List<Delivery> group = nextGroup(); !group.isEmpty(); group = nextGroup()) {
            List<ReservedJob> jobs = group.stream().map(Delivery::reserved).toList();
            outages.persist("delete finished jobs", Integer.MAX_VALUE, () -> consumer.delete(jobs));
            free(group);
        }
    }

    private List<Delivery> nextGroup() {
        synchronized (ended) {
            List<Delivery> group = List.copyOf(ended);
            ended.clear();
            deleting = !group.isEmpty();
            return group;
        }
    }

    private void free(List<Delivery> done) {
        done.forEach(deliveries::remove);
        slots.release(done.size());
    }
}
