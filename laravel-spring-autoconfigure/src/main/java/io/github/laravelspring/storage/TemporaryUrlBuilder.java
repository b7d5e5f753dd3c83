package io.github.laravelspring.storage;

import java.time.Instant;
import java.util.Map;

/** Makes a disk's expiring URLs. */
@FunctionalInterface
public interface TemporaryUrlBuilder {
    String build(String path, Instant expiry, Map<String, String> options);
}
