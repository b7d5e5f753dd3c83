package io.github.laravelspring.queue;

import io.github.laravelspring.foundation.codec.StoredType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * A job that does its work for another object, such as a mail or a listener, and takes that object's options and
 * marker interfaces. A job class outside the application's packages needs a {@link StoredType} bean.
 */
public interface DelegatingJob extends ShouldQueue {

    /** The object that the work is for. Unless it is a {@link ShouldQueue}, the default options apply. */
    Object delegate();

    /** The job's delegate if it has one, and otherwise the job. */
    static Object subjectOf(ShouldQueue job) {
        return job instanceof DelegatingJob wrapper ? wrapper.delegate() : job;
    }

    @Override
    default int tries() {
        return options().tries();
    }

    @Override
    default int maxExceptions() {
        return options().maxExceptions();
    }

    @Override
    default @Nullable Instant retryUntil() {
        return options().retryUntil();
    }

    @Override
    default List<Duration> backoff() {
        return options().backoff();
    }

    @Override
    default @Nullable Duration timeout() {
        return options().timeout();
    }

    @Override
    default boolean failOnTimeout() {
        return options().failOnTimeout();
    }

    @Override
    default boolean deleteWhenMissingModels() {
        return options().deleteWhenMissingModels();
    }

    @Override
    default @Nullable String viaConnection() {
        return options().viaConnection();
    }

    @Override
    default @Nullable String viaQueue() {
        return options().viaQueue();
    }

    @Override
    default @Nullable Duration withDelay() {
        return options().withDelay();
    }

    @Override
    default @Nullable String messageGroup() {
        return options().messageGroup();
    }

    @Override
    default List<JobMiddleware> middleware() {
        return options().middleware();
    }

    @Override
    default void failed(Throwable exception) {
        options().failed(exception);
    }

    @Override
    default String displayName() {
        return ClassUtils.getUserClass(delegate()).getName();
    }

    private ShouldQueue options() {
        return delegate() instanceof ShouldQueue options ? options : new ShouldQueue() {};
    }
}
