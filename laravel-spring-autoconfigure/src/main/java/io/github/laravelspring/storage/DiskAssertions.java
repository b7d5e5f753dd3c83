package io.github.laravelspring.storage;

import java.util.List;

/** A disk's checks of itself, for tests. Each throws an {@link AssertionError} that lists what is there. */
public interface DiskAssertions {
    /** Whether there is a file or a directory at the path. */
    boolean exists(String path);

    /** The files at any depth below a directory, sorted. */
    List<String> allFiles(String directory);

    default void assertExists(String... paths) {
        for (String path : paths) {
            if (!exists(path)) {
                throw new AssertionError("Expected \"" + path + "\" on the disk, which holds " + allFiles(""));
            }
        }
    }

    default void assertMissing(String... paths) {
        for (String path : paths) {
            if (exists(path)) {
                throw new AssertionError("Expected no \"" + path + "\" on the disk, which holds " + allFiles(""));
            }
        }
    }

    /** Counts the files at any depth. */
    default void assertCount(String directory, int count) {
        List<String> files = allFiles(directory);
        if (files.size() != count) {
            throw new AssertionError("Expected " + count + " files in \"" + directory + "\", which holds " + files);
        }
    }

    default void assertDirectoryEmpty(String directory) {
        assertCount(directory, 0);
    }
}
