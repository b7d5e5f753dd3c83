package io.github.laravelspring.queue.console;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.store.ArrayStore;
import io.github.laravelspring.cache.store.NullStore;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.Facade;
import java.util.UUID;

final class RestartCommand extends QueueCommand {

    RestartCommand() {
        super("queue:restart", "Tell every queue:work process to stop after its current jobs");
    }

    public int handle(Application application) {
        CacheRepository cache = Facade.root(CacheRepository.class);
        if (application.runningInConsole()
                && (cache.getStore() instanceof ArrayStore || cache.getStore() instanceof NullStore)) {
            error(
                    "The signal travels through the cache, and no other process can see this store. Set laravel.cache.default to a shared one.");
            return FAILURE;
        }
        cache.forever(RestartSignal.KEY, UUID.randomUUID().toString());
        info("The workers will stop after their current jobs.");
        return SUCCESS;
    }
}
