package io.github.laravelspring.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** What keeps a disk's files during a test. */
interface DiskServer extends AutoCloseable {
    /** The settings of a disk on it. */
    Map<String, Object> settings();

    /** The folder of this machine that the disk's root is. */
    Path root();

    @Override
    default void close() throws IOException {}

    record Local(Path root) implements DiskServer {
        @Override
        public Map<String, Object> settings() {
            return Map.of("driver", "local", "root", root.toString());
        }
    }
}
