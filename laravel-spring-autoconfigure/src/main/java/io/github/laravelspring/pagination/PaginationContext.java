package io.github.laravelspring.pagination;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells paginators about the current request. The HTTP component supplies one, unless the application does. */
public interface PaginationContext {

    /** The request's URL without its query string; null outside a request. */
    @Nullable
    String path();

    /** The query string's values, nested as in PHP; empty outside a request. */
    Map<String, ?> query();
}
