package io.github.laravelspring.queue.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.queue.ReservedJob;
import io.github.laravelspring.support.FluentList;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.core.script.RedisScript;
import org.springframework.data.redis.serializer.RedisSerializer;

/**
 * Jobs in a Redis list, beside sorted sets of the delayed and the reserved ones. An entry is the count of attempts, a
 * {@code #} and the payload. A fourth key holds one token while jobs are ready, which idle workers block on.
 */
public final class RedisQueue implements QueueDriver {

    /** Lua can pass only so many arguments to a command. */
    private static final int MAX_ENTRIES = 1_000;

    private static final String PRELUDE = """
            local ready, delayed, reserved, notify = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
            local function signal()
                if redis.call('exists', ready) == 0 then
                    redis.call('del', notify)
                elseif redis.call('exists', notify) == 0 then
                    redis.call('rpush', notify, 1)
                end
            end
            local function add(due, entry)
                if due == '0' then redis.call('rpush', ready, entry) else redis.call('zadd', delayed, due, entry) end
            end
            """;

    private static final RedisScript<Long> PUSH = RedisScript.of(PRELUDE + """
            for index = 2, #ARGV do add(ARGV[1], ARGV[index]) end
            signal()
            return 1""", Long.class);

    @SuppressWarnings("rawtypes")
    private static final RedisScript<List> RESERVE = RedisScript.of(PRELUDE + """
            for _, set in ipairs({reserved, delayed}) do
                local due = redis.call('zrangebyscore', set, '-inf', ARGV[1], 'limit', 0, 1000)
                if #due > 0 then
                    redis.call('rpush', ready, unpack(due))
                    redis.call('zrem', set, unpack(due))
                end
            end
            local entries, leases = redis.call('lrange', ready, 0, ARGV[3] - 1), {}
            for index, entry in ipairs(entries) do
                local attempts = string.match(string.sub(entry, 1, 10), '^(%d+)#')
                entries[index] = attempts and (attempts + 1) .. string.sub(entry, #attempts + 1) or '1#' .. entry
                leases[2 * index - 1], leases[2 * index] = ARGV[2], entries[index]
            end
            if #entries > 0 then
                redis.call('zadd', reserved, unpack(leases))
                redis.call('ltrim', ready, #entries, -1)
            end
            signal()
            return entries""", List.class);

    private static final RedisScript<Long> RENEW =
            RedisScript.of(PRELUDE + "return redis.call('zadd', reserved, 'xx', ARGV[1], ARGV[2])", Long.class);

    private static final RedisScript<Long> RELEASE = RedisScript.of(PRELUDE + """
            if not redis.call('zscore', reserved, ARGV[2]) then return 0 end
            add(ARGV[1], ARGV[3])
            redis.call('zrem', reserved, ARGV[2])
            signal()
            return 1""", Long.class);

    private static final String COUNT =
            "local size = redis.call('llen', ready) + redis.call('zcard', delayed) + redis.call('zcard', reserved)\n";
    private static final RedisScript<Long> SIZE = RedisScript.of(PRELUDE + COUNT + "return size", Long.class);
    private static final RedisScript<Long> CLEAR =
            RedisScript.of(PRELUDE + COUNT + "redis.call('unlink', unpack(KEYS)) return size", Long.class);

    private final RedisConnectionFactory connections;
    private final RedisTemplate<String, byte[]> redis = new RedisTemplate<>();
    private final String prefix;
    private final Duration retryAfter;
    private final Clock clock;

    public RedisQueue(RedisConnectionFactory connections, String prefix, Duration retryAfter, Clock clock) {
        this.connections = connections;
        this.prefix = prefix;
        this.retryAfter = retryAfter;
        this.clock = clock;
        redis.setConnectionFactory(connections);
        redis.setKeySerializer(RedisSerializer.string());
        redis.setValueSerializer(RedisSerializer.byteArray());
        redis.afterPropertiesSet();
    }

    @Override
    public void push(String queue, List<String> payloads, Duration delay) {
        for (List<String> chunk : FluentList.make(payloads).chunk(MAX_ENTRIES)) {
            Object[] arguments = Stream.concat(
                            Stream.of(due(delay)), chunk.stream().map(payload -> entry(0, payload)))
                    .toArray();
            redis.execute(PUSH, keys(queue), arguments);
        }
    }

    @Override
    public QueueConsumer consume(List<String> queues, int concurrency) {
        return new ListConsumer(queues);
    }

    @Override
    public long size(String queue) {
        return requireNonNull(redis.execute(SIZE, keys(queue)));
    }

    @Override
    public long clear(String queue) {
        return requireNonNull(redis.execute(CLEAR, keys(queue)));
    }

    /** The braces keep the four keys in one slot of a cluster. */
    private List<String> keys(String queue) {
        String key = prefix + "queues:" + (queue.contains("{") ? queue : "{" + queue + "}");
        return List.of(key, key + ":delayed", key + ":reserved", key + ":notify");
    }

    private byte[] due(Duration delay) {
        return bytes(delay.isZero() ? 0 : clock.millis() + delay.toMillis());
    }

    private static byte[] entry(int attempts, String payload) {
        return (attempts + "#" + payload).getBytes(UTF_8);
    }

    private static byte[] bytes(long number) {
        return Long.toString(number).getBytes(UTF_8);
    }

    private static ReservedJob reserved(String queue, byte[] entry) {
        String text = new String(entry, UTF_8);
        int separator = text.indexOf('#');
        return new ReservedJob(queue, text.substring(separator + 1), Integer.parseInt(text, 0, separator, 10), entry);
    }

    private final class ListConsumer implements QueueConsumer {

        private final List<String> queues;
        private volatile @Nullable RedisConnection blocking;

        ListConsumer(List<String> queues) {
            this.queues = queues;
        }

        @Override
        public List<ReservedJob> reserve(int limit, Duration wait) {
            for (String queue : queues) {
                List<?> entries = requireNonNull(redis.execute(
                        RESERVE,
                        keys(queue),
                        bytes(clock.millis()),
                        due(retryAfter),
                        bytes(Math.min(limit, MAX_ENTRIES))));
                if (!entries.isEmpty()) {
                    return entries.stream()
                            .map(entry -> reserved(queue, (byte[]) entry))
                            .toList();
                }
            }
            if (!wait.isZero()) {
                awaitToken();
            }
            return List.of();
        }

        @Override
        public void renew(List<ReservedJob> jobs) {
            jobs.forEach(job -> redis.execute(RENEW, keys(job.queue()), due(retryAfter), job.receipt()));
        }

        @Override
        public void delete(List<ReservedJob> jobs) {
            jobs.stream()
                    .collect(Collectors.groupingBy(
                            ReservedJob::queue, Collectors.mapping(ReservedJob::receipt, Collectors.toList())))
                    .forEach((queue, entries) ->
                            redis.opsForZSet().remove(keys(queue).get(2), entries.toArray()));
        }

        @Override
        public void release(ReservedJob job, String payload, int attempts, Duration delay) {
            redis.execute(RELEASE, keys(job.queue()), due(delay), job.receipt(), entry(attempts, payload));
        }

        @Override
        public void close() {
            RedisConnection connection = blocking;
            blocking = null;
            if (connection != null) {
                connection.close();
            }
        }

        /** For a second at most, after which delayed jobs may be due. A blocking command needs a connection to itself. */
        private void awaitToken() {
            RedisConnection connection = requireNonNullElseGet(blocking, connections::getConnection);
            blocking = connection;
            try {
                connection
                        .listCommands()
                        .bLPop(
                                1,
                                queues.stream()
                                        .map(queue -> keys(queue).get(3).getBytes(UTF_8))
                                        .toArray(byte[][]::new));
            } catch (RuntimeException failure) {
                close();
                throw failure;
            }
        }
    }
}
