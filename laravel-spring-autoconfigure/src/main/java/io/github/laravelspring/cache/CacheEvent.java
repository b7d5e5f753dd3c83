package io.github.laravelspring.cache;

/** What a cache store publishes as a Spring event, unless its {@code events} setting is off. */
public sealed interface CacheEvent {

    String store();

    String key();

    record CacheHit(String store, String key, Object value) implements CacheEvent {}

    record CacheMissed(String store, String key) implements CacheEvent {}

    record KeyWritten(String store, String key, Object value) implements CacheEvent {}

    record KeyForgotten(String store, String key) implements CacheEvent {}
}
