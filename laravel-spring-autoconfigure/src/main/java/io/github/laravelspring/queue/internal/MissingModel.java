package io.github.laravelspring.queue.internal;

/** Carries a {@code ModelNotFoundException} through code that must load without Spring's data access classes. */
public final class MissingModel extends RuntimeException {

    MissingModel(RuntimeException notFound) {
        super(notFound.getMessage(), notFound);
    }
}
