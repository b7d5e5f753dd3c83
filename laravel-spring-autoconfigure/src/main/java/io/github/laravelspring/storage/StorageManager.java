package io.github.laravelspring.storage;

import io.github.laravelspring.foundation.Swappable;
import java.util.Map;
import java.util.function.Function;

/** The configured disks, by name. */
@Swappable
public interface StorageManager {
    Disk defaultDisk();

    Disk disk(String name);

    /** A disk from settings named as in {@code application.yml}. Call {@link Disk#disconnect} when done with it. */
    Disk build(Map<String, ?> settings);

    /** Adds a driver that {@code laravel.storage.disks.<name>.driver} can name. */
    void extend(String driver, Function<DiskSettings, ? extends FilesystemAdapter> factory);

    /** Points a disk, and whoever holds it, at an empty temporary folder until the test ends. */
    Disk fake(String name);

    /** As {@link #fake}, in {@code framework/testing/disks} of the storage path, where files are kept. */
    Disk persistentFake(String name);

    /** The name of the default disk. */
    String defaultName();
}
