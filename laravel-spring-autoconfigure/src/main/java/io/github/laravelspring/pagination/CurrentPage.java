package io.github.laravelspring.pagination;

import io.github.laravelspring.foundation.App;
import java.util.Map;
import java.util.Optional;

/** Reads the current request, if there is one. */
final class CurrentPage {

    private CurrentPage() {}

    static String path() {
        return context().map(PaginationContext::path).orElse("/");
    }

    static Map<String, ?> query() {
        Optional<PaginationContext> context = context();
        return context.isPresent() ? context.get().query() : Map.of();
    }

    private static Optional<PaginationContext> context() {
        return App.find().flatMap(application -> application.find(PaginationContext.class));
    }
}
