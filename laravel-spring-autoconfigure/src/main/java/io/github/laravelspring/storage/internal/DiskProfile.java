package io.github.laravelspring.storage.internal;

import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * A disk's settings with what its name and its parent imply.
 *
 * @param url what goes before a path; null leaves URLs to the driver
 * @param servedAt the URL below which the application answers for it, if it does
 */
public record DiskProfile(
        String name,
        String driver,
        DiskSettings settings,
        @Nullable Visibility visibility,
        boolean readOnly,
        @Nullable String url,
        @Nullable String servedAt) {}
