package io.github.laravelspring.storage;

import java.time.Instant;

/**
 * A file or directory, as a driver reports it.
 *
 * @param path from the disk's root, with no slash at either end
 * @param size in bytes; of no meaning for a directory
 */
public record DiskEntry(String path, boolean isDirectory, long size, Instant lastModified) {
    public static DiskEntry file(String path, long size, Instant lastModified) {
        return new DiskEntry(path, false, size, lastModified);
    }

    public static DiskEntry directory(String path) {
        return new DiskEntry(path, true, 0, Instant.EPOCH);
    }
}
