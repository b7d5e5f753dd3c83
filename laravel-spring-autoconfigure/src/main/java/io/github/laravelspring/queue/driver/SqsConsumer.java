package io.github.laravelspring.queue.driver;

import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.ReservedJob;
import io.github.laravelspring.support.FluentList;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import software.amazon.awssdk.services.sqs.model.BatchResultErrorEntry;
import software.amazon.awssdk.services.sqs.model.ChangeMessageVisibilityBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.DeleteMessageBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.Message;
import software.amazon.awssdk.services.sqs.model.MessageAttributeValue;
import software.amazon.awssdk.services.sqs.model.MessageSystemAttributeName;

/** Takes jobs from SQS. The lease on a job is its message's visibility timeout. */
final class SqsConsumer implements QueueConsumer {

    private static final Log LOG = LogFactory.getLog(SqsConsumer.class);
    private static final Duration MAX_WAIT = Duration.ofSeconds(20);

    /** SQS hides a message for twelve hours from its receipt at most, and the attempt has taken some of those. */
    private static final Duration MAX_HIDING = Duration.ofHours(6);

    private final SqsQueue driver;
    private final List<String> queues;
    private final int leaseSeconds;
    private final Clock clock;

    SqsConsumer(SqsQueue driver, List<String> queues, Duration retryAfter, Clock clock) {
        this.driver = driver;
        this.queues = queues;
        this.leaseSeconds = SqsMessages.seconds(retryAfter, MAX_HIDING);
        this.clock = clock;
    }

    /** A request can wait on one queue only, which is the most urgent once all have been found empty. */
    @Override
    public List<ReservedJob> reserve(int limit, Duration wait) {
        if (wait.isZero() || queues.size() > 1) {
            for (String queue : queues) {
                List<ReservedJob> jobs = receive(queue, limit, Duration.ZERO);
                if (!jobs.isEmpty()) {
                    return jobs;
                }
            }
        }
        return wait.isZero() ? List.of() : receive(queues.get(0), limit, wait);
    }

    @Override
    public void renew(List<ReservedJob> jobs) {
        inBatches(jobs, (url, handles) -> hide(url, handles, leaseSeconds));
    }

    @Override
    public void delete(List<ReservedJob> jobs) {
        inBatches(jobs, this::delete);
    }

    /** A message cannot be changed. Where the job has, a new message takes the old one's place. */
    @Override
    public void release(ReservedJob job, String payload, int attempts, Duration delay) {
        if (payload.equals(job.payload()) && attempts == job.attempts() && delay.compareTo(MAX_HIDING) <= 0) {
            hide(driver.url(job.queue()), List.of((String) job.receipt()), SqsMessages.seconds(delay, MAX_HIDING));
        } else {
            driver.send(job.queue(), List.of(payload), attempts, delay);
            delete(List.of(job));
        }
    }

    /** One at a time from a FIFO queue, because a batch could hold several jobs of a group. */
    private List<ReservedJob> receive(String queue, int limit, Duration wait) {
        while (true) {
            List<Message> messages = driver.client()
                    .receiveMessage(request -> request.queueUrl(driver.url(queue))
                            .maxNumberOfMessages(SqsQueue.isFifo(queue) ? 1 : Math.min(limit, SqsMessages.MAX_BATCH))
                            .waitTimeSeconds(SqsMessages.seconds(wait, MAX_WAIT))
                            .visibilityTimeout(leaseSeconds)
                            .messageAttributeNames(SqsMessages.ATTEMPTS, SqsMessages.DUE)
                            .messageSystemAttributeNames(MessageSystemAttributeName.APPROXIMATE_RECEIVE_COUNT))
                    .messages();
            List<ReservedJob> jobs = messages.stream()
                    .flatMap(message -> jobIfDue(queue, message).stream())
                    .toList();
            // Having met only jobs that must wait on is no sign that the queue is empty.
            if (!jobs.isEmpty() || messages.isEmpty() || !wait.isZero()) {
                return jobs;
            }
        }
    }

    /** The first receipt of a message with a due time is no attempt: it only sets the rest of the delay. */
    private Optional<ReservedJob> jobIfDue(String queue, Message message) {
        int receipts = Integer.parseInt(
                message.attributes().getOrDefault(MessageSystemAttributeName.APPROXIMATE_RECEIVE_COUNT, "1"));
        long due = number(message, SqsMessages.DUE);
        int used = (int) number(message, SqsMessages.ATTEMPTS);
        Duration left = Duration.ofMillis(Math.max(0, due - clock.millis()));
        if (due > 0 && (receipts == 1 || !left.isZero())) {
            putOff(new ReservedJob(queue, message.body(), used, message.receiptHandle()), left, receipts == 1);
            return Optional.empty();
        }
        int attempts = used + receipts - (due > 0 ? 1 : 0);
        return Optional.of(new ReservedJob(queue, message.body(), attempts, message.receiptHandle()));
    }

    /**
     * A new message is neither counted as in flight nor dropped for its age, and its receipts count from one again. A
     * FIFO queue cannot delay one, so there the first receipt hides the message. A failure must not reach the caller,
     * whose other messages would lose an attempt each.
     */
    private void putOff(ReservedJob job, Duration left, boolean firstReceipt) {
        try {
            if (firstReceipt && SqsQueue.isFifo(job.queue())) {
                hide(driver.url(job.queue()), List.of((String) job.receipt()), SqsMessages.seconds(left, MAX_HIDING));
            } else {
                driver.send(job.queue(), List.of(job.payload()), job.attempts(), left);
                delete(List.of(job));
            }
        } catch (RuntimeException failure) {
            LOG.warn("A delayed job of " + job.queue() + " could not be put off, and will be received again.", failure);
        }
    }

    private void hide(String url, List<String> handles, int seconds) {
        List<ChangeMessageVisibilityBatchRequestEntry> entries = IntStream.range(0, handles.size())
                .mapToObj(index -> ChangeMessageVisibilityBatchRequestEntry.builder()
                        .id("job" + index)
                        .receiptHandle(handles.get(index))
                        .visibilityTimeout(seconds)
                        .build())
                .toList();
        check(
                driver.client()
                        .changeMessageVisibilityBatch(
                                request -> request.queueUrl(url).entries(entries))
                        .failed(),
                "hold");
    }

    private void delete(String url, List<String> handles) {
        List<DeleteMessageBatchRequestEntry> entries = IntStream.range(0, handles.size())
                .mapToObj(index -> DeleteMessageBatchRequestEntry.builder()
                        .id("job" + index)
                        .receiptHandle(handles.get(index))
                        .build())
                .toList();
        check(
                driver.client()
                        .deleteMessageBatch(request -> request.queueUrl(url).entries(entries))
                        .failed(),
                "delete");
    }

    /** The sender's fault is a receipt that has run out. Its job has gone to another worker, and no repeat can help. */
    private static void check(List<BatchResultErrorEntry> failures, String verb) {
        SqsQueue.requireNone(
                failures.stream().filter(failure -> !failure.senderFault()).toList(), verb);
    }

    private void inBatches(List<ReservedJob> jobs, BiConsumer<String, List<String>> request) {
        jobs.stream()
                .collect(Collectors.groupingBy(
                        ReservedJob::queue, Collectors.mapping(job -> (String) job.receipt(), Collectors.toList())))
                .forEach((queue, handles) -> FluentList.make(handles)
                        .chunk(SqsMessages.MAX_BATCH)
                        .forEach(chunk -> request.accept(driver.url(queue), chunk)));
    }

    private static long number(Message message, String attribute) {
        MessageAttributeValue value = message.messageAttributes().get(attribute);
        return value != null && String.valueOf(value.stringValue()).matches("\\d{1,18}")
                ? Long.parseLong(value.stringValue())
                : 0;
    }
}
