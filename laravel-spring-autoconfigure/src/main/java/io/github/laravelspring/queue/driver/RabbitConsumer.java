package io.github.laravelspring.queue.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.DefaultConsumer;
import com.rabbitmq.client.Envelope;
import com.rabbitmq.client.GetResponse;
import com.rabbitmq.client.ShutdownSignalException;
import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.ReservedJob;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;

/**
 * Takes jobs from RabbitMQ, and acknowledges each when it has ended. A worker on one queue stays subscribed, with as
 * many messages as it has slots. A worker on several asks each in turn and subscribes only while it is idle, so that it
 * does not hoard the less urgent jobs.
 */
final class RabbitConsumer implements QueueConsumer {

    private static final int MAX_PREFETCH = 65_535;

    private final RabbitQueue driver;
    private final ConnectionFactory connections;
    private final List<String> queues;
    private final int concurrency;
    private volatile @Nullable Session session;

    RabbitConsumer(RabbitQueue driver, ConnectionFactory connections, List<String> queues, int concurrency) {
        this.driver = driver;
        this.connections = connections;
        this.queues = queues;
        this.concurrency = concurrency;
    }

    @Override
    public List<ReservedJob> reserve(int limit, Duration wait) {
        Session open = open();
        while (true) {
            List<Message> messages = open.channel.call(channel -> open.take(channel, limit, wait));
            List<ReservedJob> jobs = countAttempts(open, messages);
            // Having met only redeliveries is no sign that the queue is empty.
            if (!jobs.isEmpty() || messages.isEmpty() || !wait.isZero()) {
                return jobs;
            }
        }
    }

    private List<ReservedJob> countAttempts(Session open, List<Message> messages) {
        List<ReservedJob> jobs = new ArrayList<>();
        try {
            for (Message message : messages) {
                if (message.redelivered()) {
                    // The broker only flags a redelivery. Its count has to be written into a new message.
                    requeue(message, message.usedAttempts() + 1);
                } else {
                    jobs.add(new ReservedJob(message.queue(), message.payload(), message.usedAttempts() + 1, message));
                }
            }
        } catch (RuntimeException failure) {
            messages.stream().filter(message -> !message.acknowledged().get()).forEach(open.arrived::add);
            throw failure;
        }
        return jobs;
    }

    /** The broker holds a message for as long as its channel lives. */
    @Override
    public void renew(List<ReservedJob> jobs) {}

    @Override
    public void delete(List<ReservedJob> jobs) {
        jobs.stream()
                .map(job -> (Message) job.receipt())
                .collect(Collectors.groupingBy(Message::session))
                .forEach(Session::acknowledge);
    }

    @Override
    public void release(ReservedJob job, String payload, int attempts, Duration delay) {
        if (((Message) job.receipt()).session().channel.isOpen()) {
            driver.publish(job.queue(), List.of(payload), attempts, delay);
            delete(List.of(job));
        }
    }

    @Override
    public void wake() {
        Optional.ofNullable(session).ifPresent(open -> open.signal.offer(true));
    }

    /** Rejecting would flag the messages as redelivered, and cost each an attempt that it never had. */
    @Override
    public void pause() {
        Session open = session;
        if (open != null && open.channel.isOpen()) {
            open.channel.run(open::unsubscribe);
            for (Message message = open.arrived.peek(); message != null; message = open.arrived.peek()) {
                requeue(message, message.usedAttempts() + (message.redelivered() ? 1 : 0));
                open.arrived.remove();
            }
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(session).ifPresent(open -> open.channel.close());
        session = null;
    }

    private void requeue(Message message, int usedAttempts) {
        driver.publish(message.queue(), List.of(message.payload()), usedAttempts, Duration.ZERO);
        message.session().acknowledge(List.of(message));
    }

    private Session open() {
        Session open = session;
        if (open == null || !open.channel.isOpen()) {
            close();
            open = new Session();
            session = open;
        }
        return open;
    }

    private record Message(
            Session session,
            String queue,
            long tag,
            boolean redelivered,
            int usedAttempts,
            String payload,
            AtomicBoolean acknowledged) {}

    /** One channel, and what was delivered on it. When it closes, the broker takes back what is unacknowledged. */
    private final class Session {

        private final RabbitChannel channel = new RabbitChannel(connections);
        private final BlockingQueue<Message> arrived = new LinkedBlockingQueue<>();
        private final BlockingQueue<Boolean> signal = new LinkedBlockingQueue<>(1);
        private final List<Subscription> subscriptions = new ArrayList<>();
        private final NavigableSet<Long> unacknowledged = new TreeSet<>();
        private volatile boolean declared;

        List<Message> take(Channel raw, int limit, Duration wait) throws IOException, InterruptedException {
            if (!declared) {
                unsubscribe(raw);
                raw.basicQos(queues.size() == 1 ? Math.min(concurrency, MAX_PREFETCH) : 1);
                for (String queue : queues) {
                    driver.topology(queue).declare(raw, 0);
                }
                declared = true;
            }
            if (arrived.isEmpty() && subscriptions.isEmpty() && (queues.size() > 1 || wait.isZero())) {
                fetch(raw, limit);
            }
            if (arrived.isEmpty() && !wait.isZero()) {
                subscribe(raw);
                signal.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
            }
            if (!arrived.isEmpty() && queues.size() > 1) {
                unsubscribe(raw);
            }
            List<Message> messages = new ArrayList<>();
            arrived.drainTo(messages, limit);
            return messages;
        }

        /** One acknowledgement covers all messages below the oldest that is still out. */
        synchronized void acknowledge(List<Message> messages) {
            if (!channel.isOpen()) {
                return;
            }
            List<Long> tags = messages.stream()
                    .filter(message -> !message.acknowledged().getAndSet(true))
                    .map(Message::tag)
                    .sorted()
                    .toList();
            tags.forEach(unacknowledged::remove);
            long boundary = unacknowledged.isEmpty() ? Long.MAX_VALUE : unacknowledged.first();
            tags.stream()
                    .filter(tag -> tag < boundary)
                    .max(Long::compare)
                    .ifPresent(tag -> channel.run(raw -> raw.basicAck(tag, true)));
            tags.stream().filter(tag -> tag > boundary).forEach(tag -> channel.run(raw -> raw.basicAck(tag, false)));
        }

        private void fetch(Channel raw, int limit) throws IOException {
            for (String queue : queues) {
                while (arrived.size() < limit) {
                    GetResponse response = raw.basicGet(driver.topology(queue).queue(), false);
                    if (response == null) {
                        break;
                    }
                    receive(queue, response.getEnvelope(), response.getProps(), response.getBody());
                }
            }
        }

        private void subscribe(Channel raw) throws IOException {
            for (String queue : subscriptions.isEmpty() ? queues : List.<String>of()) {
                Subscription subscription = new Subscription(raw, queue);
                subscription.tag = raw.basicConsume(driver.topology(queue).queue(), false, subscription);
                subscriptions.add(subscription);
            }
        }

        /** Returns when the last delivery of each subscription has arrived. */
        private void unsubscribe(Channel raw) throws IOException, InterruptedException {
            for (Subscription subscription : subscriptions) {
                if (subscription.ended.getCount() > 0) {
                    raw.basicCancel(subscription.tag);
                    subscription.ended.await();
                }
            }
            subscriptions.clear();
        }

        private synchronized void receive(
                String queue, Envelope envelope, AMQP.BasicProperties properties, byte[] body) {
            Map<String, Object> headers = requireNonNullElse(properties.getHeaders(), Map.of());
            int used = headers.get(RabbitQueue.ATTEMPTS) instanceof Integer count ? Math.max(0, count) : 0;
            unacknowledged.add(envelope.getDeliveryTag());
            arrived.add(new Message(
                    this,
                    queue,
                    envelope.getDeliveryTag(),
                    envelope.isRedeliver(),
                    used,
                    new String(body, UTF_8),
                    new AtomicBoolean()));
            signal.offer(true);
        }

        private final class Subscription extends DefaultConsumer {

            private final String queue;
            private final CountDownLatch ended = new CountDownLatch(1);
            private String tag = "";

            Subscription(Channel raw, String queue) {
                super(raw);
                this.queue = queue;
            }

            @Override
            public void handleDelivery(
                    String consumerTag, Envelope envelope, AMQP.BasicProperties properties, byte[] body) {
                receive(queue, envelope, properties, body);
            }

            @Override
            public void handleCancelOk(String consumerTag) {
                ended.countDown();
            }

            /** The queue was deleted. */
            @Override
            public void handleCancel(String consumerTag) {
                ended.countDown();
                declared = false;
                signal.offer(true);
            }

            @Override
            public void handleShutdownSignal(String consumerTag, ShutdownSignalException cause) {
                ended.countDown();
                signal.offer(true);
            }
        }
    }
}
