package io.github.laravelspring.foundation;

/** The container cannot supply a type or a parameter. */
public class BindingResolutionException extends RuntimeException {

    public BindingResolutionException(String message) {
        super(message);
    }
}
