package io.github.laravelspring.cache.console;

import io.github.laravelspring.cache.CacheRepository;

/** Removes one entry. */
public final class CacheForgetCommand extends StoreCommand {

    @Override
    public String signature() {
        return "cache:forget {key} {store? : The store, if not the default one}";
    }

    @Override
    public String description() {
        return "Remove one entry from the cache";
    }

    @Override
    String act(CacheRepository store) {
        return store.forget(argument("key")) ? "The entry is removed." : "There was no such entry.";
    }
}
