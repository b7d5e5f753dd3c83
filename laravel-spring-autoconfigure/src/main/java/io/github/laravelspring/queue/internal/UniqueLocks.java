package io.github.laravelspring.queue.internal;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.JobDispatch;
import io.github.laravelspring.queue.ShouldBeUnique;
import io.github.laravelspring.queue.ShouldBeUniqueUntilProcessing;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The cache locks of unique jobs. Each dispatch has an owner of its own, so it can free no later one's lock. */
final class UniqueLocks {

    private UniqueLocks() {}

    /** The payload with the lock that it needs, if any; empty when another dispatch holds that lock. */
    static Optional<JobPayload> claim(JobDispatch dispatch, JobPayload payload) {
        Object subject =
                dispatch.job() instanceof ShouldBeUnique ? dispatch.job() : DelegatingJob.subjectOf(dispatch.job());
        if (!(subject instanceof ShouldBeUnique unique)
                || dispatch.batchId() != null
                || !dispatch.chain().isEmpty()) {
            return Optional.of(payload);
        }
        String key = "unique-job:" + ClassUtils.getUserClass(subject).getName() + ":" + unique.uniqueId();
        String store = unique.uniqueVia();
        Lock lock = cache(store).lock(key, unique.uniqueFor().plus(dispatch.delay()));
        if (!lock.get()) {
            return Optional.empty();
        }
        return Optional.of(payload.withUnique(
                new JobPayload.UniqueLock(store, key, lock.owner(), subject instanceof ShouldBeUniqueUntilProcessing)));
    }

    static void free(JobPayload payload) {
        JobPayload.UniqueLock lock = payload.unique();
        if (lock != null) {
            cache(lock.store()).restoreLock(lock.key(), lock.owner()).release();
        }
    }

    private static CacheRepository cache(@Nullable String store) {
        return store == null ? Facade.root(CacheRepository.class) : Cache.store(store);
    }
}
