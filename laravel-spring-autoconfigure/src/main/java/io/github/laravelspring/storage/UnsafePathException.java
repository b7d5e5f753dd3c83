package io.github.laravelspring.storage;

/** A path would leave its disk, passes through a symbolic link, or is too long. It is thrown on every disk. */
public final class UnsafePathException extends StorageException {
    public UnsafePathException(String message) {
        super(message, null);
    }
}
