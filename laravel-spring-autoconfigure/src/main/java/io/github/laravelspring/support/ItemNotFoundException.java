package io.github.laravelspring.support;

import java.util.NoSuchElementException;

/** A collection had no item where one was required. */
public final class ItemNotFoundException extends NoSuchElementException {

    ItemNotFoundException() {
        super("The collection has no matching item.");
    }
}
