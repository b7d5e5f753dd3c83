package io.github.laravelspring.cache;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings of one cache store.
 *
 * @param driver what keeps the entries; by default the store's name
 * @param prefix what goes before keys in a database or Redis; by default the names of the application and the store
 * @param events whether hits, misses and writes are published
 * @param maximumSize how much text the array driver holds before it evicts entries
 * @param path the file driver's folder, below the storage path
 * @param connection the database driver's connection, or the name of the Redis driver's connection factory bean
 * @param table the database driver's table
 * @param lockTable the database driver's table of locks
 * @param options settings for a driver of the application's own
 */
public record CacheStoreSettings(
        String driver,
        String prefix,
        @DefaultValue("true") boolean events,
        @DefaultValue("64MB") DataSize maximumSize,
        @DefaultValue("framework/cache/java") String path,
        @Nullable String connection,
        @DefaultValue("cache") String table,
        @DefaultValue("cache_locks") String lockTable,
        @DefaultValue Map<String, String> options) {}
