package io.github.laravelspring.pagination;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A page that is found by its number, the first being 1.
 *
 * @param <T> the items
 * @param <P> the paginator itself
 */
public abstract class NumberedPaginator<T, P extends NumberedPaginator<T, P>> extends AbstractPaginator<T, P> {

    private final int currentPage;

    NumberedPaginator(List<T> items, int perPage, int currentPage) {
        super(items, perPage, "page");
        this.currentPage = Math.max(1, currentPage);
    }

    /** The page that the request asks for; 1 when it asks for none, or for nonsense. */
    public static int resolveCurrentPage(String pageName) {
        String page = String.valueOf(CurrentPage.query().get(pageName)).strip();
        return page.matches("\\d{1,9}") ? Math.max(1, Integer.parseInt(page)) : 1;
    }

    public int currentPage() {
        return currentPage;
    }

    /** The position in the whole result of this page's first item, from 1; null on an empty page. */
    public @Nullable Long firstItem() {
        return isEmpty() ? null : itemsBefore() + 1;
    }

    public @Nullable Long lastItem() {
        return isEmpty() ? null : itemsBefore() + count();
    }

    public String url(int page) {
        return urlWith(Math.max(1, page));
    }

    public String getPageName() {
        return parameterName();
    }

    public P withPageName(String pageName) {
        return renameParameter(pageName);
    }

    @Override
    public boolean onFirstPage() {
        return currentPage == 1;
    }

    @Override
    public @Nullable String previousPageUrl() {
        return onFirstPage() ? null : url(currentPage - 1);
    }

    @Override
    public @Nullable String nextPageUrl() {
        return hasMorePages() ? url(currentPage + 1) : null;
    }

    final Map<String, @Nullable Object> commonFields() {
        Map<String, @Nullable Object> fields = new TreeMap<>();
        fields.put("current_page", currentPage);
        fields.put("data", items());
        fields.put("first_page_url", url(1));
        fields.put("from", firstItem());
        fields.put("next_page_url", nextPageUrl());
        fields.put("path", path());
        fields.put("per_page", perPage());
        fields.put("prev_page_url", previousPageUrl());
        fields.put("to", lastItem());
        return fields;
    }

    private long itemsBefore() {
        return (currentPage - 1L) * perPage();
    }
}
