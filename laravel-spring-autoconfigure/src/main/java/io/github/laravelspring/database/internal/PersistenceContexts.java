package io.github.laravelspring.database.internal;

import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;

/**
 * Keeps JPA in step with savepoints. JPA writes late, so rolling back to a savepoint would otherwise lose what was
 * changed before it, and still commit what was changed after it.
 */
final class PersistenceContexts {

    private static final boolean JPA_PRESENT = Stream.of(
                    "org.springframework.orm.jpa.JpaTransactionManager", "jakarta.persistence.EntityManager")
            .allMatch(name -> ClassUtils.isPresent(name, PersistenceContexts.class.getClassLoader()));

    private PersistenceContexts() {}

    static void beforeSavepoint(PlatformTransactionManager manager) {
        if (JPA_PRESENT) {
            Jpa.flush(manager);
        }
    }

    /** Detaches every entity, as a rollback of the whole transaction does. */
    static void afterRollbackToSavepoint(PlatformTransactionManager manager) {
        if (JPA_PRESENT) {
            Jpa.clear(manager);
        }
    }

    /** Loaded only when JPA is there. */
    private static final class Jpa {

        static void flush(PlatformTransactionManager manager) {
            if (!TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
                current(manager).ifPresent(EntityManager::flush);
            }
        }

        static void clear(PlatformTransactionManager manager) {
            current(manager).ifPresent(EntityManager::clear);
        }

        private static Optional<EntityManager> current(PlatformTransactionManager manager) {
            if (manager instanceof JpaTransactionManager jpa
                    && TransactionSynchronizationManager.getResource(jpa.getResourceFactory())
                            instanceof EntityManagerHolder holder) {
                return Optional.of(holder.getEntityManager()).filter(EntityManager::isJoinedToTransaction);
            }
            return Optional.empty();
        }
    }
}
