package io.github.laravelspring.eloquent;

import java.util.Collection;

/** Mass assignment was given an attribute that the model does not allow. */
public class MassAssignmentException extends RuntimeException {

    MassAssignmentException(Class<?> model, Collection<String> attributes) {
        super(model.getSimpleName() + " does not allow mass assignment of " + attributes
                + ". List what it allows in @Fillable.");
    }
}
