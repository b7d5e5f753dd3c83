package io.github.laravelspring.database;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.QueryState.Ordering;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.Statements;
import io.github.laravelspring.pagination.Cursor;
import io.github.laravelspring.pagination.CursorPaginator;
import io.github.laravelspring.pagination.LengthAwarePaginator;
import io.github.laravelspring.pagination.Paginator;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Internal;
import io.github.laravelspring.support.LazyCollection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Runs a query a page, a chunk or a row at a time. None of these methods changes the builder.
 *
 * @param <Q> the builder itself
 * @param <T> what a row becomes
 */
public abstract class PagingQuery<Q extends PagingQuery<Q, T>, T> extends FetchingQuery<Q, T> {

    private static final int DEFAULT_PER_PAGE = 15;
    private static final int DEFAULT_CHUNK_SIZE = 1_000;

    PagingQuery(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    public LengthAwarePaginator<T> paginate() {
        return paginate(DEFAULT_PER_PAGE);
    }

    /** The page that the request's {@code page} asks for. */
    public LengthAwarePaginator<T> paginate(int perPage) {
        return paginate(perPage, "page");
    }

    public LengthAwarePaginator<T> paginate(int perPage, String pageName) {
        return paginate(perPage, pageName, Paginator.resolveCurrentPage(pageName));
    }

    public LengthAwarePaginator<T> paginate(int perPage, String pageName, int page) {
        QueryState clauses = page(perPage, page);
        long total = requireNonNullElse(
                convert(executor().scalar(Statements.countRows(grammar(), prepared())), Long.class), 0L);
        List<T> items = total > clauses.offset ? fetch(clauses) : List.of();
        return new LengthAwarePaginator<>(items, total, perPage, page).withPageName(pageName);
    }

    public Paginator<T> simplePaginate() {
        return simplePaginate(DEFAULT_PER_PAGE);
    }

    /** Like {@link #paginate(int)}, without counting the rows. */
    public Paginator<T> simplePaginate(int perPage) {
        return simplePaginate(perPage, "page");
    }

    public Paginator<T> simplePaginate(int perPage, String pageName) {
        return simplePaginate(perPage, pageName, Paginator.resolveCurrentPage(pageName));
    }

    public Paginator<T> simplePaginate(int perPage, String pageName, int page) {
        return new Paginator<>(fetch(limited(page(perPage, page), perPage + 1L)), perPage, page).withPageName(pageName);
    }

    public CursorPaginator<T> cursorPaginate() {
        return cursorPaginate(DEFAULT_PER_PAGE);
    }

    /** The query must be ordered by selected columns that are never null and, taken together, unique. */
    public CursorPaginator<T> cursorPaginate(int perPage) {
        return cursorPaginate(perPage, "cursor");
    }

    public CursorPaginator<T> cursorPaginate(int perPage, String cursorName) {
        return cursorPaginate(perPage, cursorName, CursorPaginator.resolveCurrentCursor(cursorName));
    }

    public CursorPaginator<T> cursorPaginate(int perPage, String cursorName, @Nullable Cursor cursor) {
        requirePositive(perPage);
        return new KeysetPages<>(this, ordered(prepared()))
                .page(perPage, cursor)
                .withCursorName(cursorName);
    }

    /** Narrows the query to the rows that follow a key, lowest first. A null key means the first page. */
    public Q forPageAfterId(int perPage, @Nullable Object lastId) {
        return forPageAfterId(perPage, lastId, qualifiedKey());
    }

    public Q forPageAfterId(int perPage, @Nullable Object lastId, String column) {
        return forPageBeyond(lastId, column, ">").reorder(column, "asc").limit(perPage);
    }

    /** Narrows the query to the rows that come before a key, highest first. A null key means the first page. */
    public Q forPageBeforeId(int perPage, @Nullable Object lastId) {
        return forPageBeforeId(perPage, lastId, qualifiedKey());
    }

    public Q forPageBeforeId(int perPage, @Nullable Object lastId, String column) {
        return forPageBeyond(lastId, column, "<").reorder(column, "desc").limit(perPage);
    }

    /** Pages by offset. If the work changes what the query matches, use {@link #chunkById}. */
    public void chunk(int size, Consumer<FluentList<T>> work) {
        chunksByOffset(size).get().map(this::collect).forEach(work);
    }

    /** Pages by key, and so visits each row once even while rows change. */
    public void chunkById(int size, Consumer<FluentList<T>> work) {
        chunkById(size, qualifiedKey(), work);
    }

    public void chunkById(int size, String column, Consumer<FluentList<T>> work) {
        chunksByKey(size, column, false).get().map(this::collect).forEach(work);
    }

    public void chunkByIdDesc(int size, Consumer<FluentList<T>> work) {
        chunksByKey(size, qualifiedKey(), true).get().map(this::collect).forEach(work);
    }

    public void each(Consumer<? super T> work) {
        lazy().forEach(work);
    }

    public void eachById(Consumer<? super T> work) {
        lazyById().forEach(work);
    }

    public LazyCollection<T> lazy() {
        return lazy(DEFAULT_CHUNK_SIZE);
    }

    /** The rows of {@link #chunk}, as one sequence. */
    public LazyCollection<T> lazy(int chunkSize) {
        return flatten(chunksByOffset(chunkSize));
    }

    public LazyCollection<T> lazyById() {
        return lazyById(DEFAULT_CHUNK_SIZE);
    }

    /** The rows of {@link #chunkById}, as one sequence. It holds no connection between chunks. */
    public LazyCollection<T> lazyById(int chunkSize) {
        return lazyById(chunkSize, qualifiedKey());
    }

    public LazyCollection<T> lazyById(int chunkSize, String column) {
        return flatten(chunksByKey(chunkSize, column, false));
    }

    public LazyCollection<T> lazyByIdDesc() {
        return lazyByIdDesc(DEFAULT_CHUNK_SIZE);
    }

    public LazyCollection<T> lazyByIdDesc(int chunkSize) {
        return lazyByIdDesc(chunkSize, qualifiedKey());
    }

    public LazyCollection<T> lazyByIdDesc(int chunkSize, String column) {
        return flatten(chunksByKey(chunkSize, column, true));
    }

    /** Runs one query and fetches its rows as they are read, holding a connection meanwhile. */
    public LazyCollection<T> cursor() {
        Q snapshot = copy();
        QueryState clauses = prepared();
        return LazyCollection.make(() -> snapshot.stream(clauses.copy()));
    }

    /** Like {@link #fetch}, a row at a time. */
    @Internal
    protected abstract Stream<T> stream(QueryState clauses);

    /** What a column of the result held, exactly enough to find the row again; null if it is absent. */
    @Internal
    protected abstract @Nullable Object positionOf(T item, String label);

    /** The column to page by when the query has no order; null when there is none to assume. */
    @Internal
    protected @Nullable String defaultOrder() {
        return null;
    }

    private QueryState page(int perPage, int page) {
        requirePositive(perPage);
        QueryState clauses = limited(prepared(), perPage);
        clauses.offset = Math.max(0, page - 1L) * perPage;
        return clauses;
    }

    private QueryState ordered(QueryState clauses) {
        if (clauses.orders.isEmpty()) {
            String column = defaultOrder();
            Assert.state(column != null, "Paging through a query needs an order: call orderBy first.");
            clauses.orders.add(ordering(column, false));
        }
        return clauses;
    }

    final Ordering ordering(String column, boolean descending) {
        return new Ordering(Sql.concat(terms().column(column), descending ? " desc" : " asc"), column, descending);
    }

    private Supplier<Stream<List<T>>> chunksByOffset(int size) {
        QueryState clauses = ordered(prepared());
        return chunks(clauses, size, (visited, last) -> {
            QueryState next = clauses.copy();
            next.offset += visited;
            return next;
        });
    }

    private Q forPageBeyond(@Nullable Object lastId, String column, String operator) {
        return lastId == null ? self() : where(column, operator, lastId);
    }

    private Supplier<Stream<List<T>>> chunksByKey(int size, String column, boolean descending) {
        QueryState clauses = prepared();
        clauses.orders.clear();
        clauses.orders.add(ordering(column, descending));
        KeysetPages<T> pages = new KeysetPages<>(this, clauses);
        return chunks(clauses, size, (visited, last) -> pages.beyond(last == null ? null : pages.cursorAt(last, true)));
    }

    private Supplier<Stream<List<T>>> chunks(QueryState clauses, int size, Chunks.NextQuery<T> next) {
        requirePositive(size);
        Q snapshot = copy();
        long most = clauses.limit == QueryState.NO_LIMIT ? Long.MAX_VALUE : clauses.limit;
        return () -> StreamSupport.stream(new Chunks<>(snapshot::fetch, next, size, most), false);
    }

    private LazyCollection<T> flatten(Supplier<Stream<List<T>>> chunks) {
        return LazyCollection.make(() -> chunks.get().flatMap(List::stream));
    }

    private static void requirePositive(int size) {
        Assert.isTrue(size > 0, () -> "A page or chunk holds at least one row, not " + size + ".");
    }
}
