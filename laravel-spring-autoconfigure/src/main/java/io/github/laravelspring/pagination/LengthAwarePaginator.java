package io.github.laravelspring.pagination;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** A page that knows the size of the whole result, and so can link to any other. */
public final class LengthAwarePaginator<T> extends NumberedPaginator<T, LengthAwarePaginator<T>> {

    private final long total;
    private int onEachSide = 3;

    /** Takes the items of this page alone. */
    public LengthAwarePaginator(List<T> items, long total, int perPage, int currentPage) {
        super(items, perPage, currentPage);
        this.total = total;
    }

    public long total() {
        return total;
    }

    public int lastPage() {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, (total + perPage() - 1) / perPage()));
    }

    @Override
    public boolean hasMorePages() {
        return currentPage() < lastPage();
    }

    /** How many numbers the links show on each side of the current one; 3 by default. */
    public LengthAwarePaginator<T> onEachSide(int count) {
        onEachSide = Math.max(0, count);
        return this;
    }

    /** The URLs of a range of pages, by number, both ends included. */
    public Map<Integer, String> getUrlRange(int first, int last) {
        Map<Integer, String> urls = new LinkedHashMap<>();
        IntStream.rangeClosed(first, last).forEach(page -> urls.put(page, url(page)));
        return urls;
    }

    /** "Previous", the page numbers with gaps between them, and "next". */
    public List<PageLink> linkCollection() {
        List<PageLink> links = new ArrayList<>();
        links.add(new PageLink(previousPageUrl(), PageText.PREVIOUS.translate(), false));
        links.addAll(numberedLinks());
        links.add(new PageLink(nextPageUrl(), PageText.NEXT.translate(), false));
        return links;
    }

    /** The same page with each item mapped. */
    @CheckReturnValue
    public <R> LengthAwarePaginator<R> through(Function<? super T, ? extends R> mapper) {
        return new LengthAwarePaginator<R>(mapItems(mapper), total, perPage(), currentPage())
                .onEachSide(onEachSide)
                .withUrlsOf(this);
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> fields = commonFields();
        fields.put("last_page", lastPage());
        fields.put("last_page_url", url(lastPage()));
        fields.put("links", linkCollection().stream().map(PageLink::toMap).toList());
        fields.put("total", total);
        return fields;
    }

    private List<PageLink> numberedLinks() {
        List<PageLink> links = new ArrayList<>();
        for (Map<Integer, String> range : ranges()) {
            if (!links.isEmpty()) {
                links.add(new PageLink(null, "...", false));
            }
            range.forEach((page, url) -> links.add(new PageLink(url, page.toString(), page == currentPage())));
        }
        return links;
    }

    /** The runs of page numbers to show: both ends, and a window around the current page. */
    List<Map<Integer, String>> ranges() {
        int last = lastPage();
        int edge = onEachSide + 4;
        if (last < edge * 2) {
            return List.of(getUrlRange(1, last));
        }
        if (currentPage() <= edge) {
            return List.of(getUrlRange(1, edge + onEachSide), getUrlRange(last - 1, last));
        }
        if (currentPage() > last - edge) {
            return List.of(getUrlRange(1, 2), getUrlRange(last - edge - onEachSide + 1, last));
        }
        return List.of(
                getUrlRange(1, 2),
                getUrlRange(currentPage() - onEachSide, currentPage() + onEachSide),
                getUrlRange(last - 1, last));
    }
}
