package io.github.laravelspring.storage;

import org.jspecify.annotations.Nullable;

/** A write, copy, move, deletion or change of visibility failed, or the disk is read-only. */
public final class UnableToWriteFile extends StorageException {
    public UnableToWriteFile(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
