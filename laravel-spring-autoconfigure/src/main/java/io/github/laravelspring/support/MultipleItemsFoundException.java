package io.github.laravelspring.support;

/** A collection had several items where exactly one was required. */
public final class MultipleItemsFoundException extends IllegalStateException {

    MultipleItemsFoundException() {
        super("The collection has more than one matching item.");
    }
}
