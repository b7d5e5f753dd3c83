package io.github.laravelspring.log;

import io.github.laravelspring.foundation.Swappable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The application's log channels. */
@Swappable
public interface LogManager {

    LogChannel channel();

    LogChannel channel(String name);

    /** A channel that writes to each member in turn. */
    LogChannel stack(List<LogChannel> members);

    default LogChannel stack(String... names) {
        return stack(Arrays.stream(names).map(this::channel).toList());
    }

    /** Makes a channel from the keys that {@code laravel.log.channels.<name>} takes. */
    LogChannel build(Map<String, ?> settings);

    /**
     * Adds to the later entries of every channel. In a request or job it lasts until that ends, and is in the MDC too.
     * From a service provider it lasts as long as the application.
     */
    void shareContext(Map<String, ?> context);

    Map<String, @Nullable Object> sharedContext();

    void flushSharedContext();

    void extend(String name, LogDriver driver);
}
