package io.github.laravelspring.queue.driver;

import com.rabbitmq.client.Channel;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import org.apache.commons.logging.LogFactory;
import org.springframework.amqp.rabbit.connection.ChannelProxy;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;
import org.springframework.amqp.rabbit.connection.RabbitUtils;
import org.springframework.amqp.rabbit.support.RabbitExceptionTranslator;

/**
 * A channel of Spring's connection that never goes back to Spring's cache, and is never silently replaced: delivery
 * tags and confirmations mean something only on the channel that they came from.
 */
final class RabbitChannel {

    private final Channel borrowed;
    private final Channel channel;

    RabbitChannel(ConnectionFactory connections) {
        this.borrowed = connections.createConnection().createChannel(false);
        this.channel = borrowed instanceof ChannelProxy proxy ? proxy.getTargetChannel() : borrowed;
    }

    boolean isOpen() {
        return channel.isOpen();
    }

    <T> T call(Operation<T> operation) {
        try {
            return operation.on(channel);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw RabbitExceptionTranslator.convertRabbitAccessException(interrupted);
        } catch (IOException | TimeoutException failure) {
            throw RabbitExceptionTranslator.convertRabbitAccessException(failure);
        }
    }

    void run(Action action) {
        call(target -> {
            action.on(target);
            return true;
        });
    }

    void close() {
        RabbitUtils.setPhysicalCloseRequired(borrowed, true);
        try {
            borrowed.close();
        } catch (IOException | TimeoutException | RuntimeException alreadyGone) {
            LogFactory.getLog(RabbitChannel.class).debug("Could not close a channel", alreadyGone);
        } finally {
            RabbitUtils.clearPhysicalCloseRequired();
        }
    }

    interface Operation<T> {
        T on(Channel channel) throws IOException, TimeoutException, InterruptedException;
    }

    interface Action {
        void on(Channel channel) throws IOException, TimeoutException, InterruptedException;
    }
}
