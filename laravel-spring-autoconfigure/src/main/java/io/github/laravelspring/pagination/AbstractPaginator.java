package io.github.laravelspring.pagination;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.Htmlable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * One page of items, and the URLs of its neighbours. Jackson writes it in Laravel's shape.
 *
 * @param <T> the items
 * @param <P> the paginator itself
 */
public abstract class AbstractPaginator<T, P extends AbstractPaginator<T, P>> implements Iterable<T>, Htmlable {

    private final FluentList<T> items;
    private final int perPage;
    private final Map<String, @Nullable Object> query = new LinkedHashMap<>();
    private String parameterName;
    private String path = CurrentPage.path();
    private @Nullable String fragment;

    AbstractPaginator(List<T> items, int perPage, String parameterName) {
        Assert.isTrue(perPage > 0, () -> "A page holds at least one item, not " + perPage + ".");
        this.items = FluentList.make(items);
        this.perPage = perPage;
        this.parameterName = parameterName;
    }

    public FluentList<T> items() {
        return items;
    }

    public int perPage() {
        return perPage;
    }

    /** The number of items on this page. */
    public int count() {
        return items.size();
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public boolean isNotEmpty() {
        return !isEmpty();
    }

    public abstract boolean onFirstPage();

    public abstract boolean hasMorePages();

    public boolean onLastPage() {
        return !hasMorePages();
    }

    /** Whether there is any page but this one. */
    public boolean hasPages() {
        return !onFirstPage() || hasMorePages();
    }

    public abstract @Nullable String previousPageUrl();

    public abstract @Nullable String nextPageUrl();

    public String path() {
        return path;
    }

    public P withPath(String path) {
        this.path = path;
        return self();
    }

    /** Adds a value to the query string of every link. */
    public P appends(String name, @Nullable Object value) {
        query.put(name, value);
        return self();
    }

    public P appends(Map<String, ?> values) {
        query.putAll(values);
        return self();
    }

    /** Keeps the current request's query string in every link. */
    public P withQueryString() {
        return appends(CurrentPage.query());
    }

    public P fragment(String fragment) {
        this.fragment = fragment;
        return self();
    }

    /** The links to other pages, from the default view; nothing when there is one page. */
    public HtmlString links() {
        return links(PageViews.defaultFor(this));
    }

    /** The links from a view, which gets {@code $paginator} and {@code $elements}. */
    public HtmlString links(String view) {
        return links(view, Map.of());
    }

    public HtmlString links(@Nullable String view, Map<String, ?> data) {
        return PageViews.render(this, view == null ? PageViews.defaultFor(this) : view, data);
    }

    @Override
    public String toHtml() {
        return links().toHtml();
    }

    @JsonValue
    public abstract Map<String, @Nullable Object> toMap();

    @Override
    public Iterator<T> iterator() {
        return items.iterator();
    }

    final String parameterName() {
        return parameterName;
    }

    final P renameParameter(String name) {
        parameterName = name;
        return self();
    }

    final String urlWith(Object position) {
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>(query);
        parameters.remove(parameterName);
        parameters.put(parameterName, position);
        return path
                + (path.contains("?") ? "&" : "?")
                + Arr.query(parameters)
                + (fragment == null ? "" : "#" + fragment);
    }

    final <R> List<R> mapItems(Function<? super T, ? extends R> mapper) {
        return items.stream().<R>map(mapper).toList();
    }

    final P withUrlsOf(AbstractPaginator<?, ?> original) {
        path = original.path;
        fragment = original.fragment;
        parameterName = original.parameterName;
        return appends(original.query);
    }

    @SuppressWarnings("unchecked")
    final P self() {
        return (P) this;
    }
}
