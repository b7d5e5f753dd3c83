package io.github.laravelspring.queue.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.github.laravelspring.queue.ShouldQueue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job as queues store it, in version 1 of the format. Times are epoch milliseconds, and lengths of time milliseconds.
 *
 * @param command the job's fields as the value codec writes them, encrypted if {@code encrypted} is set
 * @param exceptions how many attempts have thrown
 * @param catching failure callbacks as the value codec writes them
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record JobPayload(
        int v,
        String uuid,
        String displayName,
        String command,
        boolean encrypted,
        Rules rules,
        int exceptions,
        Origin origin,
        @Nullable UniqueLock unique,
        @Nullable String batchId,
        List<Link> chain,
        List<String> catching) {

    public static final int VERSION = 1;

    public JobPayload {
        rules = requireNonNullElse(rules, Rules.NONE);
        origin = requireNonNullElse(origin, Origin.NONE);
        chain = chain == null ? List.of() : List.copyOf(chain);
        catching = catching == null ? List.of() : List.copyOf(catching);
    }

    /** Stands in for text that is no payload. Its UUID follows from the text, so a second delivery is one failure. */
    public static JobPayload unreadable(String text) {
        String uuid = UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
        return new JobPayload(
                VERSION, uuid, "(unreadable)", "", false, Rules.NONE, 0, Origin.NONE, null, null, List.of(), List.of());
    }

    public JobPayload withExceptions(int count) {
        return new JobPayload(
                v, uuid, displayName, command, encrypted, rules, count, origin, unique, batchId, chain, catching);
    }

    JobPayload withRules(Rules newRules) {
        return new JobPayload(
                v,
                uuid,
                displayName,
                command,
                encrypted,
                newRules,
                exceptions,
                origin,
                unique,
                batchId,
                chain,
                catching);
    }

    JobPayload withUnique(UniqueLock lock) {
        return new JobPayload(
                v, uuid, displayName, command, encrypted, rules, exceptions, origin, lock, batchId, chain, catching);
    }

    JobPayload withChain(List<Link> links, List<String> callbacks) {
        return new JobPayload(
                v, uuid, displayName, command, encrypted, rules, exceptions, origin, unique, batchId, links, callbacks);
    }

    /** The job's options, which a worker must know even if it cannot read the job. Null is the worker's choice. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Rules(
            @Nullable Integer maxTries,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) int maxExceptions,
            @Nullable Long retryUntil,
            List<Long> backoff,
            @Nullable Long timeout,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean failOnTimeout,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deleteWhenMissingModels,
            @Nullable String messageGroup) {

        static final Rules NONE = new Rules(null, 0, null, List.of(), null, false, false, null);

        public Rules {
            backoff = backoff == null ? List.of() : List.copyOf(backoff);
        }

        static Rules of(ShouldQueue job) {
            int tries = job.tries();
            Instant retryUntil = job.retryUntil();
            Duration timeout = job.timeout();
            return new Rules(
                    tries < 0 ? null : tries,
                    job.maxExceptions(),
                    retryUntil == null ? null : retryUntil.toEpochMilli(),
                    job.backoff().stream().map(Duration::toMillis).toList(),
                    timeout == null ? null : timeout.toMillis(),
                    job.failOnTimeout(),
                    job.deleteWhenMissingModels(),
                    job.messageGroup());
        }
    }

    /** The locale and log context at dispatch. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Origin(@Nullable String locale, Map<String, String> log) {

        static final Origin NONE = new Origin(null, Map.of());

        public Origin {
            log = requireNonNullElse(log, Map.of());
        }
    }

    /** The lock that this dispatch took, so that it can be freed without reading the job. */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public record UniqueLock(@Nullable String store, String key, String owner, boolean untilProcessing) {}

    /** A job that is still to come in a chain. */
    public record Link(String connection, String queue, long delay, JobPayload payload) {}
}
