package io.github.laravelspring.queue.driver;

import com.rabbitmq.client.Channel;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.util.Assert;

/**
 * A durable queue and the ladder that delays its jobs. Step {@code n} holds a message for 2<sup>n</sup> quarter
 * seconds, and a message stops at the steps whose bits are set in its delay. All messages on a step wait equally long,
 * so none is stuck behind a later one, and the broker moves them on by itself.
 */
record RabbitTopology(String queue) {

    static final int STEPS = 28;

    private static final long TICK_MILLIS = 250;

    static long ticks(Duration delay) {
        Assert.isTrue(
                delay.toMillis() < (TICK_MILLIS << STEPS) - TICK_MILLIS,
                "RabbitMQ can delay a job by two years at most.");
        return (delay.toMillis() + TICK_MILLIS - 1) / TICK_MILLIS;
    }

    /** How many steps of the ladder a delay needs. */
    static int height(long ticks) {
        return Long.SIZE - Long.numberOfLeadingZeros(ticks);
    }

    static Map<String, Object> headers(long ticks) {
        Map<String, Object> headers = new HashMap<>();
        IntStream.range(0, STEPS)
                .filter(step -> (ticks >> step & 1) == 1)
                .forEach(step -> headers.put("delay-" + step, true));
        return headers;
    }

    /** The exchange for a message with this delay. */
    String entrance(long ticks) {
        return ticks == 0 ? "" : step(height(ticks) - 1);
    }

    /** The name of a step's exchange and of its queue. */
    String step(int step) {
        return queue + (step < 0 ? ".due" : ".delay." + step);
    }

    /** Declares the queue and the lowest steps, and gives the number of messages that wait in them. */
    long declare(Channel channel, int height) throws IOException {
        long waiting = channel.queueDeclare(queue, true, false, false, null).getMessageCount();
        if (height > 0) {
            channel.exchangeDeclare(step(-1), "fanout", true);
            channel.queueBind(queue, step(-1), "");
        }
        for (int step = 0; step < height; step++) {
            channel.exchangeDeclare(step(step), "headers", true, false, Map.of("alternate-exchange", step(step - 1)));
            Map<String, Object> arguments =
                    Map.of("x-message-ttl", TICK_MILLIS << step, "x-dead-letter-exchange", step(step - 1));
            waiting += channel.queueDeclare(step(step), true, false, false, arguments)
                    .getMessageCount();
            channel.queueBind(step(step), step(step), "", Map.of("x-match", "all", "delay-" + step, true));
        }
        return waiting;
    }
}
