package io.github.laravelspring.broadcasting.websocket;

import io.github.laravelspring.broadcasting.BroadcastException;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.redis.RedisManager;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.dao.DataAccessException;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.listener.ChannelTopic;
import org.springframework.data.redis.listener.RedisMessageListenerContainer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import tools.jackson.databind.json.JsonMapper;

/** Joins processes through one Redis channel. It stores nothing in Redis. */
final class RedisNodeLink implements NodeLink {

    private static final Log LOG = LogFactory.getLog(RedisNodeLink.class);
    private static final int MAX_WAITING_MESSAGES = 100_000;
    private static final Duration LAST_WORDS = Duration.ofSeconds(2);

    private final StringRedisTemplate redis;
    private final String channel;
    private final ExecutorService sender = inOrder("laravel-websocket-out-");
    private final ExecutorService reader = inOrder("laravel-websocket-in-");
    private final AtomicBoolean broken = new AtomicBoolean();
    private volatile @Nullable RedisMessageListenerContainer subscription;

    RedisNodeLink(Application application, @Nullable String connection, String channel) {
        this.redis = new RedisManager(application).connection(connection);
        this.channel = channel;
    }

    @Override
    public void publish(NodeMessage message) {
        try {
            redis.convertAndSend(channel, JsonMapper.shared().writeValueAsString(message));
        } catch (DataAccessException failure) {
            throw new BroadcastException("Redis did not take the broadcast: " + failure.getMessage(), failure);
        }
    }

    @Override
    public void post(NodeMessage message) {
        sender.execute(() -> {
            try {
                publish(message);
                broken.set(false);
            } catch (BroadcastException | IllegalStateException failure) {
                reportOnce(failure);
            }
        });
    }

    /** Once it has subscribed, the Redis client subscribes again by itself after a lost connection. */
    @Override
    public boolean listen(Consumer<NodeMessage> receiver) {
        if (subscription != null) {
            return false;
        }
        RedisMessageListenerContainer container = new RedisMessageListenerContainer();
        container.setConnectionFactory(redis.getRequiredConnectionFactory());
        container.setTaskExecutor(reader);
        container.setSubscriptionExecutor(new SimpleAsyncTaskExecutor("laravel-websocket-redis-"));
        container.addMessageListener(
                (message, pattern) ->
                        receiver.accept(JsonMapper.shared().readValue(message.getBody(), NodeMessage.class)),
                new ChannelTopic(channel));
        container.afterPropertiesSet();
        try {
            container.start();
            subscription = container;
            return true;
        } catch (RuntimeException failure) {
            container.stop();
            reportOnce(failure);
            return false;
        }
    }

    @Override
    public void close() {
        RedisMessageListenerContainer container = subscription;
        if (container != null) {
            container.stop();
        }
        reader.shutdownNow();
        sender.shutdown();
        try {
            if (!sender.awaitTermination(LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS)) {
                sender.shutdownNow();
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    private void reportOnce(RuntimeException failure) {
        if (!broken.getAndSet(true)) {
            LOG.warn("This node's sockets are cut off from the other nodes, since Redis fails: " + failure);
        }
    }

    private static ExecutorService inOrder(String name) {
        CustomizableThreadFactory threads = new CustomizableThreadFactory(name);
        threads.setDaemon(true);
        return new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(MAX_WAITING_MESSAGES),
                threads,
                new ThreadPoolExecutor.DiscardPolicy());
    }
}
