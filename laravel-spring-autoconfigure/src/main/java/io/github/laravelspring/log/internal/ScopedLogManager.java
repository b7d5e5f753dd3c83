package io.github.laravelspring.log.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.log.LogChannel;
import io.github.laravelspring.log.LogManager;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the real and the fake manager share: the context, and stacks made on demand. */
abstract class ScopedLogManager implements LogManager {

    final Application application;

    ScopedLogManager(Application application) {
        this.application = application;
    }

    @Override
    public LogChannel stack(List<LogChannel> members) {
        return DefaultLogChannel.stack(application, application.environment(), members);
    }

    @Override
    public void shareContext(Map<String, ?> context) {
        ExecutionScope scope = application.scope();
        scope.put(SharedContext.KEY, SharedContext.of(scope).plus(context));
    }

    @Override
    public Map<String, @Nullable Object> sharedContext() {
        return SharedContext.of(application.scope()).values();
    }

    @Override
    public void flushSharedContext() {
        ExecutionScope scope = application.scope();
        scope.put(SharedContext.KEY, SharedContext.of(scope).flush());
    }
}
