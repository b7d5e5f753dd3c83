package io.github.laravelspring.storage.autoconfigure;

import io.github.laravelspring.storage.DiskSettings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;

/**
 * The settings of file storage.
 *
 * @param enabled whether the application has disks
 * @param defaultDisk the disk behind the Storage facade
 * @param disks the disks by name; local and public need no entry
 * @param links what storage:link makes; by default public/storage, which leads to the public disk
 */
@ConfigurationProperties("laravel.storage")
public record LaravelStorageProperties(
        @DefaultValue("true") boolean enabled,
        @Name("default") @DefaultValue("local") String defaultDisk,
        @DefaultValue Map<String, DiskSettings> disks,
        @DefaultValue List<Link> links) {

    /** The disks that must be in order at start-up. Every Laravel .env names a region, which alone is no S3 disk. */
    Set<String> disksInUse() {
        Set<String> names = new TreeSet<>(disks.keySet());
        DiskSettings s3 = disks.get("s3");
        if (s3 != null && s3.driver() == null && s3.bucket() == null) {
            names.remove("s3");
        }
        names.add(defaultDisk);
        return names;
    }

    /** A symbolic link and the folder that it leads to, both from the application's base path. */
    public record Link(String link, String target) {}
}
