package io.github.laravelspring.cache;

import java.util.Map;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings of one cache store.
 *
 * @param driver what keeps the entries
 * @param maximumSize how much text the array driver holds before it evicts entries
 * @param options settings for a driver of the application's own
 */
public record CacheStoreSettings(
        String driver,
        @DefaultValue("64MB") DataSize maximumSize,
        @DefaultValue Map<String, String> options) {}
