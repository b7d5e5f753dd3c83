package io.github.laravelspring.pagination;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** A page that is found by the row before or after it, so that deep pages cost no more than the first. */
public final class CursorPaginator<T> extends AbstractPaginator<T, CursorPaginator<T>> {

    private final @Nullable Cursor previous;
    private final @Nullable Cursor next;

    /** A null cursor means that no page lies in that direction. */
    public CursorPaginator(List<T> items, int perPage, @Nullable Cursor previous, @Nullable Cursor next) {
        super(items, perPage, "cursor");
        this.previous = previous;
        this.next = next;
    }

    /** The cursor that the request carries; null when it has none, or a damaged one. */
    public static @Nullable Cursor resolveCurrentCursor(String cursorName) {
        return CurrentPage.query().get(cursorName) instanceof String encoded ? Cursor.fromEncoded(encoded) : null;
    }

    public @Nullable Cursor previousCursor() {
        return previous;
    }

    public @Nullable Cursor nextCursor() {
        return next;
    }

    public String url(Cursor cursor) {
        return urlWith(cursor.encode());
    }

    public String getCursorName() {
        return parameterName();
    }

    public CursorPaginator<T> withCursorName(String cursorName) {
        return renameParameter(cursorName);
    }

    @Override
    public boolean onFirstPage() {
        return previous == null;
    }

    @Override
    public boolean hasMorePages() {
        return next != null;
    }

    @Override
    public @Nullable String previousPageUrl() {
        return previous == null ? null : url(previous);
    }

    @Override
    public @Nullable String nextPageUrl() {
        return next == null ? null : url(next);
    }

    /** The same page with each item mapped. */
    @CheckReturnValue
    public <R> CursorPaginator<R> through(Function<? super T, ? extends R> mapper) {
        return new CursorPaginator<R>(mapItems(mapper), perPage(), previous, next).withUrlsOf(this);
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("data", items());
        fields.put("path", path());
        fields.put("per_page", perPage());
        fields.put("next_cursor", next == null ? null : next.encode());
        fields.put("next_page_url", nextPageUrl());
        fields.put("prev_cursor", previous == null ? null : previous.encode());
        fields.put("prev_page_url", previousPageUrl());
        return fields;
    }
}
