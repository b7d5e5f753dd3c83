package io.github.laravelspring.cache.console;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;

/** A command on one store, which must be one that the running application sees too. */
abstract class StoreCommand extends Command {

    abstract String act(CacheRepository store);

    int handle(CacheStoreManager stores, CacheRepository defaultStore, Application application) {
        CacheRepository store = optionalArgument("store").map(stores::store).orElse(defaultStore);
        if (application.runningInConsole() && !store.getStore().isShared()) {
            error(
                    "This store is in the memory of each process, so a command cannot reach the application's entries. Use a file, database or Redis store.");
            return FAILURE;
        }
        info(act(store));
        return SUCCESS;
    }
}
