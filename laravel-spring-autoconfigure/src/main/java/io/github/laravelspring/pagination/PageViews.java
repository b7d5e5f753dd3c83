package io.github.laravelspring.pagination;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.view.View;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The views of {@code links()}. */
enum PageViews {
    NUMBERED("pagination::tailwind"),
    SIMPLE("pagination::simple-tailwind");

    private static final ScopeKey<String> NUMBERED_VIEW = ScopeKey.named("pagination.view");
    private static final ScopeKey<String> SIMPLE_VIEW = ScopeKey.named("pagination.simple-view");

    private final String builtIn;

    PageViews(String builtIn) {
        this.builtIn = builtIn;
    }

    static String defaultFor(AbstractPaginator<?, ?> paginator) {
        PageViews kind = paginator instanceof LengthAwarePaginator<?> ? NUMBERED : SIMPLE;
        return Objects.requireNonNullElse(App.current().scope().get(kind.key()), kind.builtIn);
    }

    static HtmlString render(AbstractPaginator<?, ?> paginator, String view, Map<String, ?> data) {
        return new HtmlString(View.make(view, data)
                .with("paginator", paginator)
                .with(
                        "elements",
                        paginator instanceof LengthAwarePaginator<?> numbered ? elements(numbered) : List.of())
                .render());
    }

    void set(String view) {
        App.current().scope().put(key(), view);
    }

    private ScopeKey<String> key() {
        return this == NUMBERED ? NUMBERED_VIEW : SIMPLE_VIEW;
    }

    /** Maps of page numbers to URLs, with a string for each gap between them. */
    private static List<Object> elements(LengthAwarePaginator<?> paginator) {
        return paginator.ranges().stream()
                .flatMap(range -> Stream.<Object>of("...", range))
                .skip(1)
                .toList();
    }
}
