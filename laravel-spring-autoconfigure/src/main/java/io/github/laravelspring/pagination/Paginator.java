package io.github.laravelspring.pagination;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** A page that knows only whether another follows, which saves counting the rows. */
public final class Paginator<T> extends NumberedPaginator<T, Paginator<T>> {

    private final boolean hasMore;

    /** Takes the page's items, and one more if another page follows. */
    public Paginator(List<T> items, int perPage, int currentPage) {
        this(
                items.subList(0, Math.min(items.size(), Math.max(0, perPage))),
                perPage,
                currentPage,
                items.size() > perPage);
    }

    private Paginator(List<T> items, int perPage, int currentPage, boolean hasMore) {
        super(items, perPage, currentPage);
        this.hasMore = hasMore;
    }

    /** Sets the view of numbered links: until the current request or job ends or, outside any, for good. */
    public static void defaultView(String view) {
        PageViews.NUMBERED.set(view);
    }

    /** Sets the view of the paginators that have only "previous" and "next". */
    public static void defaultSimpleView(String view) {
        PageViews.SIMPLE.set(view);
    }

    /** Writes links with the classes of Bootstrap 4 and 5 instead of Tailwind's. */
    public static void useBootstrap() {
        defaultView("pagination::bootstrap-5");
        defaultSimpleView("pagination::simple-bootstrap-5");
    }

    @Override
    public boolean hasMorePages() {
        return hasMore;
    }

    /** The same page with each item mapped. */
    @CheckReturnValue
    public <R> Paginator<R> through(Function<? super T, ? extends R> mapper) {
        return new Paginator<R>(mapItems(mapper), perPage(), currentPage(), hasMore).withUrlsOf(this);
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        return commonFields();
    }
}
