package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.AliasedName;
import io.github.laravelspring.database.internal.Conditions;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.QueryState.Ordering;
import io.github.laravelspring.database.internal.QueryState.Selected;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.Statements;
import io.github.laravelspring.pagination.Cursor;
import io.github.laravelspring.pagination.CursorPaginator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Finds the rows beyond a given one, by the values of the columns that the query is ordered by. */
final class KeysetPages<T> {

    private record Key(String column, boolean descending) {

        String label() {
            return AliasedName.parse(column).label();
        }
    }

    private final PagingQuery<?, T> query;
    private final QueryState clauses;
    private final List<Key> keys = new ArrayList<>();
    private final boolean ordersByResultNames;

    KeysetPages(PagingQuery<?, T> query, QueryState clauses) {
        this.query = query;
        this.clauses = clauses;
        for (Ordering order : clauses.orders) {
            String column = order.column();
            Assert.state(
                    column != null,
                    "A cursor follows columns, not expressions: select it under an alias, and order by that.");
            keys.add(new Key(column, order.descending()));
        }
        this.ordersByResultNames = !clauses.unions.isEmpty() || keys.stream().anyMatch(this::mayBeAlias);
    }

    CursorPaginator<T> page(int perPage, @Nullable Cursor requested) {
        Cursor cursor = requested != null && fits(requested) ? requested : null;
        boolean backwards = cursor != null && !cursor.pointsToNextItems();
        List<T> fetched = query.fetch(FetchingQuery.limited(beyond(cursor), perPage + 1L));
        boolean more = fetched.size() > perPage;
        List<T> items = new ArrayList<>(more ? fetched.subList(0, perPage) : fetched);
        if (items.isEmpty()) {
            return new CursorPaginator<>(items, perPage, null, null);
        }
        if (backwards) {
            Collections.reverse(items);
        }
        boolean hasPrevious = backwards ? more : cursor != null;
        return new CursorPaginator<>(
                items,
                perPage,
                hasPrevious ? cursorAt(items.get(0), false) : null,
                backwards || more ? cursorAt(items.get(items.size() - 1), true) : null);
    }

    Cursor cursorAt(T item, boolean pointsToNextItems) {
        Map<String, Object> position = new LinkedHashMap<>();
        for (Key key : keys) {
            Object value = query.positionOf(item, key.label());
            Assert.state(
                    value != null, () -> "Paging by '" + key.column() + "' needs it to be selected, and never null.");
            position.put(key.column(), value);
        }
        return new Cursor(position, pointsToNextItems);
    }

    /** The query for the rows that the cursor points to, nearest first. */
    QueryState beyond(@Nullable Cursor cursor) {
        if (cursor == null) {
            return clauses.copy();
        }
        QueryState next = ordersByResultNames ? asSubquery() : clauses.copy();
        next.removeOrderAndLimit();
        Conditions beyond = Conditions.NONE;
        Conditions tied = Conditions.NONE;
        for (Key key : keys) {
            String column = ordersByResultNames ? key.label() : key.column();
            Object value = cursor.parameters().get(key.column());
            boolean descending = key.descending() == cursor.pointsToNextItems();
            beyond = beyond.or(tied.and(query.terms().comparison(column, descending ? "<" : ">", value))
                    .grouped());
            tied = tied.and(query.terms().comparison(column, "=", value));
            next.orders.add(query.ordering(column, descending));
        }
        next.constraints = next.constraints.and(beyond.grouped());
        return next;
    }

    private boolean fits(Cursor cursor) {
        return keys.stream().allMatch(key -> cursor.parameters().containsKey(key.column()));
    }

    private boolean mayBeAlias(Key key) {
        return !key.column().contains(".")
                && clauses.columns.stream()
                        .map(Selected::source)
                        .anyMatch(source -> source == null
                                || key.column().equals(AliasedName.parse(source).alias()));
    }

    /** A condition can name neither an alias nor a column of a union, but one around the whole query can. */
    private QueryState asSubquery() {
        QueryState inner = clauses.copy();
        inner.removeOrderAndLimit();
        query.completeColumns(inner);
        QueryState outer = new QueryState();
        outer.table = "page";
        outer.complete = true;
        outer.from = Sql.concat(
                Statements.select(query.grammar(), inner).parenthesized(),
                " as " + query.grammar().identifier("page"));
        return outer;
    }
}
