package io.github.laravelspring.queue.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.MessageProperties;
import com.rabbitmq.client.ReturnListener;
import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.QueueDriver;
import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;

/** Jobs as persistent messages in durable RabbitMQ queues. A push returns once the broker has confirmed it. */
public final class RabbitQueue implements QueueDriver {

    /** The header that counts the attempts which a message has used. */
    static final String ATTEMPTS = "attempts";

    private static final long CONFIRM_TIMEOUT_MILLIS = 30_000;

    private final ConnectionFactory connections;
    private final String prefix;
    private final Deque<RabbitChannel> idle = new ConcurrentLinkedDeque<>();
    private final Map<String, Integer> declaredHeights = new ConcurrentHashMap<>();

    public RabbitQueue(ConnectionFactory connections, String prefix) {
        this.connections = connections;
        this.prefix = prefix;
    }

    @Override
    public void push(String queue, List<String> payloads, Duration delay) {
        publish(queue, payloads, 0, delay);
    }

    @Override
    public QueueConsumer consume(List<String> queues, int concurrency) {
        return new RabbitConsumer(this, connections, queues, concurrency);
    }

    @Override
    public long size(String queue) {
        return withChannel(channel -> topology(queue).declare(channel, RabbitTopology.STEPS));
    }

    @Override
    public long clear(String queue) {
        RabbitTopology topology = topology(queue);
        return withChannel(channel -> {
            topology.declare(channel, RabbitTopology.STEPS);
            long purged = 0;
            for (int step = RabbitTopology.STEPS - 1; step >= 0; step--) {
                purged += channel.queuePurge(topology.step(step)).getMessageCount();
            }
            return purged + channel.queuePurge(topology.queue()).getMessageCount();
        });
    }

    @Override
    public void close() {
        idle.forEach(RabbitChannel::close);
        idle.clear();
    }

    RabbitTopology topology(String queue) {
        return new RabbitTopology(prefix + queue);
    }

    void publish(String queue, List<String> payloads, int attempts, Duration delay) {
        long ticks = RabbitTopology.ticks(delay);
        // A queue that someone has deleted returns the messages, and is then declared anew.
        for (int round = 0; round < 2; round++) {
            boolean routed = false;
            try {
                routed = withChannel(channel -> send(channel, queue, payloads, attempts, ticks));
            } finally {
                if (!routed) {
                    declaredHeights.remove(queue);
                }
            }
            if (routed) {
                return;
            }
        }
        throw new IllegalStateException("RabbitMQ found no queue for the jobs of " + prefix + queue + ".");
    }

    private boolean send(Channel channel, String queue, List<String> payloads, int attempts, long ticks)
            throws IOException, TimeoutException, InterruptedException {
        RabbitTopology topology = topology(queue);
        int height = RabbitTopology.height(ticks);
        if (declaredHeights.getOrDefault(queue, -1) < height) {
            topology.declare(channel, height);
            declaredHeights.merge(queue, height, Math::max);
        }
        Map<String, Object> headers = RabbitTopology.headers(ticks);
        headers.put(ATTEMPTS, attempts);
        AMQP.BasicProperties properties = MessageProperties.MINIMAL_PERSISTENT_BASIC
                .builder()
                .contentType("application/json")
                .headers(headers)
                .build();
        AtomicBoolean returned = new AtomicBoolean();
        ReturnListener listener = channel.addReturnListener(message -> returned.set(true));
        for (String payload : payloads) {
            channel.basicPublish(topology.entrance(ticks), topology.queue(), true, properties, payload.getBytes(UTF_8));
        }
        channel.waitForConfirmsOrDie(CONFIRM_TIMEOUT_MILLIS);
        channel.removeReturnListener(listener);
        return !returned.get();
    }

    private <T> T withChannel(RabbitChannel.Operation<T> operation) {
        RabbitChannel channel = borrow();
        try {
            T result = channel.call(operation);
            idle.push(channel);
            return result;
        } catch (RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /** Publishers have a connection of their own, so that a broker which blocks them still gets acknowledgements. */
    private RabbitChannel borrow() {
        for (RabbitChannel channel = idle.poll(); channel != null; channel = idle.poll()) {
            if (channel.isOpen()) {
                return channel;
            }
            channel.close();
        }
        RabbitChannel channel =
                new RabbitChannel(requireNonNullElse(connections.getPublisherConnectionFactory(), connections));
        channel.run(Channel::confirmSelect);
        return channel;
    }
}
