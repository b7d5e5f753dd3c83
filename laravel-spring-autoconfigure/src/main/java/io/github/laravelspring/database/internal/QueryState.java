package io.github.laravelspring.database.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clauses of one query, each already in its database's dialect. */
public final class QueryState {

    public static final long NO_LIMIT = -1;

    /** An entry of the select list. {@code source} is what the user wrote, unless it was an expression. */
    public record Selected(Sql sql, @Nullable String source) {}

    /** An entry of {@code order by}. {@code column} is null when it orders by an expression. */
    public record Ordering(Sql sql, @Nullable String column, boolean descending) {}

    public record Union(Sql query, boolean all) {}

    public enum RowLock {
        SHARED,
        UPDATE,
        UPDATE_SKIP_LOCKED
    }

    /** The table as the user wrote it, with its alias; for a subquery, the alias alone. */
    public String table = "";

    public Sql from = Sql.EMPTY;
    public boolean distinct;
    public List<String> distinctColumns = List.of();
    public final List<Selected> columns = new ArrayList<>();
    public final List<Sql> joins = new ArrayList<>();
    public Conditions wheres = Conditions.NONE;

    /** Conditions that hold whatever {@code orWhere} says: those of relations, global scopes and chunks. */
    public Conditions constraints = Conditions.NONE;

    public final List<Sql> groups = new ArrayList<>();
    public Conditions havings = Conditions.NONE;
    public final List<Union> unions = new ArrayList<>();
    public @Nullable RowLock lock;

    /** These three apply to the whole result, which is the union once there is one. */
    public final List<Ordering> orders = new ArrayList<>();

    public long limit = NO_LIMIT;
    public long offset;

    /** The order and limit that the first member of a union had of its own. */
    public Sql firstMemberTail = Sql.EMPTY;

    /** Whether the select list has all that making results needs. */
    public boolean complete;

    public QueryState copy() {
        QueryState copy = new QueryState();
        copy.complete = complete;
        copy.table = table;
        copy.from = from;
        copy.distinct = distinct;
        copy.distinctColumns = distinctColumns;
        copy.columns.addAll(columns);
        copy.joins.addAll(joins);
        copy.wheres = wheres;
        copy.constraints = constraints;
        copy.groups.addAll(groups);
        copy.havings = havings;
        copy.unions.addAll(unions);
        copy.lock = lock;
        copy.orders.addAll(orders);
        copy.limit = limit;
        copy.offset = offset;
        copy.firstMemberTail = firstMemberTail;
        return copy;
    }

    /** The name by which columns of the table are qualified. */
    public String alias() {
        return AliasedName.parse(table).visibleName();
    }

    public Sql conditions() {
        if (constraints.sql().isEmpty()) {
            return wheres.sql();
        }
        return constraints.and(wheres.grouped()).sql();
    }

    public boolean isLimited() {
        return limit != NO_LIMIT || offset > 0;
    }

    public void removeOrderAndLimit() {
        orders.clear();
        limit = NO_LIMIT;
        offset = 0;
    }
}
