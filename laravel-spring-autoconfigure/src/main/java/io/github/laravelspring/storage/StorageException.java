package io.github.laravelspring.storage;

import org.jspecify.annotations.Nullable;

/** A disk could not do what it was asked. The message names the disk, the path and the cause. */
public class StorageException extends RuntimeException {
    public StorageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
