package io.github.laravelspring.cache.console;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.internal.TaggedStore;

/** Frees the room of entries whose tags were flushed. */
public final class PruneStaleTagsCommand extends StoreCommand {

    @Override
    public String signature() {
        return "cache:prune-stale-tags {store? : The store, if not the default one}";
    }

    @Override
    public String description() {
        return "Delete the entries of flushed tags that would not expire by themselves";
    }

    @Override
    String act(CacheRepository store) {
        return TaggedStore.prune(store.getStore()) + " stale entries are deleted.";
    }
}
