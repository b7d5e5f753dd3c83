package io.github.laravelspring.eloquent;

/** In strict mode, a relation was read that would have cost one query for each model of a result. */
public class LazyLoadingViolationException extends RuntimeException {

    LazyLoadingViolationException(Class<?> model, String relation) {
        super("The relation '" + relation + "' of " + model.getSimpleName() + " is not loaded, and lazy loading is"
                + " prevented. Add with(\"" + relation + "\") to the query.");
    }
}
