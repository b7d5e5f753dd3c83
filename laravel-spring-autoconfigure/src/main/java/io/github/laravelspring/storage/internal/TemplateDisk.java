package io.github.laravelspring.storage.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.storage.Disk;
import io.github.laravelspring.storage.StorageManager;
import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** {@code Storage::} in templates, which can ask about files and link to them, but neither read nor change them. */
public final class TemplateDisk {
    private final StorageManager disks;
    private final Disk disk;

    public TemplateDisk(StorageManager disks, Disk disk) {
        this.disks = disks;
        this.disk = disk;
    }

    public TemplateDisk disk(@Nullable String name) {
        return new TemplateDisk(disks, name == null ? disks.defaultDisk() : disks.disk(name));
    }

    public String url(@Nullable String path) {
        return disk.url(requireNonNullElse(path, ""));
    }

    public String temporaryUrl(String path, ZonedDateTime expiry, @Nullable Map<String, String> options) {
        return disk.temporaryUrl(path, expiry.toInstant(), requireNonNullElse(options, Map.of()));
    }

    public boolean exists(@Nullable String path) {
        return StringUtils.hasLength(path) && disk.exists(path);
    }

    public boolean missing(@Nullable String path) {
        return !exists(path);
    }

    public long size(String path) {
        return disk.size(path);
    }

    /** In seconds since 1970, as in PHP. */
    public long lastModified(String path) {
        return disk.lastModified(path).getEpochSecond();
    }

    public String mimeType(String path) {
        return disk.mimeType(path);
    }
}
