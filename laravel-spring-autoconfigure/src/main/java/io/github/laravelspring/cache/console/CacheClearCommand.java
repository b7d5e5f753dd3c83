package io.github.laravelspring.cache.console;

import io.github.laravelspring.cache.CacheRepository;
import org.springframework.util.StringUtils;

/** Empties a store. */
public final class CacheClearCommand extends StoreCommand {

    @Override
    public String signature() {
        return "cache:clear {store? : The store, if not the default one} {--tags= : Only the entries with these tags, separated by commas}";
    }

    @Override
    public String description() {
        return "Remove a cache store's entries";
    }

    @Override
    String act(CacheRepository store) {
        String tags = option("tags");
        (tags == null ? store : store.tags(StringUtils.tokenizeToStringArray(tags, ","))).flush();
        return "The cache is cleared.";
    }
}
