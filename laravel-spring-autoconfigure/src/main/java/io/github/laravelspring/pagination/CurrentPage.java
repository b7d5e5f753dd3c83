package io.github.laravelspring.pagination;

import io.github.laravelspring.foundation.App;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Reads the current request, if there is one. */
final class CurrentPage {

    private static final boolean SERVLETS_PRESENT = Stream.of(
                    "jakarta.servlet.Servlet", "org.springframework.web.context.request.RequestContextHolder")
            .allMatch(name -> ClassUtils.isPresent(name, CurrentPage.class.getClassLoader()));

    private CurrentPage() {}

    static String path() {
        return context().map(PaginationContext::path).orElse("/");
    }

    static Map<String, ?> query() {
        Optional<PaginationContext> context = context();
        return context.isPresent() ? context.get().query() : Map.of();
    }

    private static Optional<PaginationContext> context() {
        return App.find()
                .flatMap(application -> application.find(PaginationContext.class))
                .or(() -> SERVLETS_PRESENT ? ServletPaginationContext.current() : Optional.empty());
    }
}
