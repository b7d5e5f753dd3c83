package io.github.laravelspring.queue.driver;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.support.Str;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.util.Assert;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.BatchResultErrorEntry;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;
import software.amazon.awssdk.services.sqs.model.QueueDoesNotExistException;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;

/** Jobs in Amazon SQS queues, standard or FIFO, which must exist. */
public final class SqsQueue implements QueueDriver {

    private static final String FIFO = ".fifo";

    private final Supplier<SqsClient> client;
    private final UnaryOperator<String> naming;
    private final String prefix;
    private final String suffix;
    private final Duration retryAfter;
    private final Clock clock;
    private final Map<String, String> urls = new ConcurrentHashMap<>();

    public SqsQueue(
            Supplier<SqsClient> client, QueueConnectionSettings settings, UnaryOperator<String> naming, Clock clock) {
        this.client = client;
        this.naming = naming;
        this.prefix = requireNonNullElse(settings.prefix(), "");
        this.suffix = settings.suffix();
        this.retryAfter = settings.retryAfter();
        this.clock = clock;
    }

    @Override
    public void push(String queue, List<String> payloads, Duration delay) {
        Assert.isTrue(
                delay.isZero() || !isFifo(queue),
                () -> "SQS cannot delay one job of the FIFO queue \"" + queue
                        + "\". Use a standard queue, or give this one a delivery delay.");
        send(queue, payloads, 0, delay);
    }

    @Override
    public QueueConsumer consume(List<String> queues, int concurrency) {
        return new SqsConsumer(this, queues, retryAfter, clock);
    }

    @Override
    public long size(String queue) {
        return client()
                .getQueueAttributes(request -> request.queueUrl(url(queue))
                        .attributeNames(
                                QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES,
                                QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES_DELAYED,
                                QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES_NOT_VISIBLE))
                .attributes()
                .values()
                .stream()
                .mapToLong(Long::parseLong)
                .sum();
    }

    @Override
    public long clear(String queue) {
        long size = size(queue);
        client().purgeQueue(request -> request.queueUrl(url(queue)));
        return size;
    }

    void send(String queue, List<String> payloads, int attempts, Duration delay) {
        for (List<SendMessageBatchRequestEntry> batch :
                SqsMessages.batches(payloads, isFifo(queue), attempts, delay, clock)) {
            requireNone(
                    client().sendMessageBatch(
                                    request -> request.queueUrl(url(queue)).entries(batch))
                            .failed(),
                    "take");
        }
    }

    /** SQS reports the failures in a batch inside a successful answer. */
    static void requireNone(List<BatchResultErrorEntry> failures, String verb) {
        Assert.state(
                failures.isEmpty(),
                () -> "SQS did not " + verb + " " + failures.size() + " jobs. "
                        + failures.get(0).code() + ": " + failures.get(0).message());
    }

    SqsClient client() {
        return client.get();
    }

    static boolean isFifo(String queue) {
        return queue.endsWith(FIFO);
    }

    String url(String queue) {
        String known = urls.get(queue);
        if (known == null) {
            known = isUrl(queue)
                    ? queue
                    : find(naming.apply(Str.chopEnd(queue, FIFO)) + suffix + (isFifo(queue) ? FIFO : ""));
            urls.put(queue, known);
        }
        return known;
    }

    private String find(String name) {
        if (isUrl(prefix)) {
            return Str.finish(prefix, "/") + name;
        }
        try {
            return client().getQueueUrl(request -> request.queueName(prefix + name))
                    .queueUrl();
        } catch (QueueDoesNotExistException missing) {
            throw new IllegalStateException(
                    "SQS has no queue \"" + prefix + name
                            + "\". Create it, or check the region and the connection's prefix.",
                    missing);
        }
    }

    private static boolean isUrl(String text) {
        return text.startsWith("https://") || text.startsWith("http://");
    }
}
