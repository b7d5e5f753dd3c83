package io.github.laravelspring.session.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a whole session is written as text. */
interface SessionFormat {

    /** Null for text that is not a session in this format. */
    @Nullable
    Map<String, @Nullable Object> read(String payload);

    String write(Map<String, @Nullable Object> values);
}
