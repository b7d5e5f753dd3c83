package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.internal.QueryState.Ordering;
import io.github.laravelspring.database.internal.QueryState.Selected;
import io.github.laravelspring.database.internal.QueryState.Union;

/** Puts the clauses of a query together as a statement that reads. */
public final class Statements {

    /** The column that {@link #limitedPerGroup} adds. */
    public static final String POSITION_IN_GROUP = "laravel_row";

    private Statements() {}

    public static Sql select(Grammar grammar, QueryState query) {
        String lock = query.lock == null ? "" : grammar.lock(query.lock);
        if (query.unions.isEmpty()) {
            return Sql.concat(body(grammar, query), orderAndLimit(grammar, query), lock);
        }
        Sql union = grammar.unionMember(Sql.concat(body(grammar, query), query.firstMemberTail, lock));
        for (Union member : query.unions) {
            union = Sql.concat(union, member.all() ? " union all " : " union ", grammar.unionMember(member.query()));
        }
        return Sql.concat(union, orderAndLimit(grammar, query));
    }

    public static Sql exists(Grammar grammar, QueryState query) {
        return Sql.concat("select exists(", select(grammar, query), ")");
    }

    /** Changes {@code query}, so it takes a copy. */
    public static Sql aggregate(Grammar grammar, QueryState query, String function, Sql column) {
        if (!query.unions.isEmpty() || !query.havings.sql().isEmpty()) {
            return aggregateOver(grammar, query, function, column);
        }
        Sql argument = column;
        if (!query.distinctColumns.isEmpty()) {
            argument = Sql.of("distinct " + grammar.wrapAll(query.distinctColumns));
        } else if (query.distinct && !column.text().equals("*")) {
            argument = column.after("distinct ");
        }
        if (query.groups.isEmpty()) {
            query.orders.clear();
        }
        query.distinct = false;
        query.lock = grammar.driver().isMySqlFamily() ? query.lock : null;
        query.columns.clear();
        query.columns.add(
                new Selected(Sql.concat(function + "(", argument, ") as " + grammar.identifier("aggregate")), null));
        return select(grammar, query);
    }

    /** Counts the rows that the query gives, groups and distinct rows included. Changes {@code query}. */
    public static Sql countRows(Grammar grammar, QueryState query) {
        query.removeOrderAndLimit();
        query.lock = null;
        if (!query.distinct && query.groups.isEmpty()) {
            return aggregate(grammar, query, "count", Sql.of("*"));
        }
        if (query.columns.isEmpty() && !query.distinctColumns.isEmpty()) {
            query.columns.add(new Selected(Sql.of(grammar.wrapAll(query.distinctColumns)), null));
        } else if (query.columns.isEmpty() && !query.joins.isEmpty()) {
            query.columns.add(new Selected(Sql.of(grammar.wrap(query.alias() + ".*")), null));
        }
        return aggregateOver(grammar, query, "count", Sql.of("*"));
    }

    /** A query whose limit and offset count anew for each value of a column. Changes {@code query}. */
    public static QueryState limitedPerGroup(Grammar grammar, QueryState query, String column) {
        String position = grammar.identifier(POSITION_IN_GROUP);
        long last = query.limit == QueryState.NO_LIMIT ? Long.MAX_VALUE : query.offset + query.limit;
        QueryState outer = new QueryState();
        outer.complete = true;
        outer.wheres =
                Conditions.NONE.and(Sql.of(position + " > " + query.offset + " and " + position + " <= " + last));
        outer.orders.add(new Ordering(Sql.of(position), null, false));
        Sql order = Sql.join(", ", query.orders.stream().map(Ordering::sql).toList())
                .after(" order by ");
        query.removeOrderAndLimit();
        query.columns.add(new Selected(
                Sql.concat("row_number() over (partition by " + grammar.wrap(column), order, ") as " + position),
                null));
        outer.from = Sql.concat(select(grammar, query).parenthesized(), " as " + grammar.identifier("numbered"));
        return outer;
    }

    public static Sql orderAndLimit(Grammar grammar, QueryState query) {
        Sql order = Sql.join(", ", query.orders.stream().map(Ordering::sql).toList())
                .after(" order by ");
        return query.isLimited() ? Sql.concat(order, grammar.limit(query.limit, query.offset)) : order;
    }

    private static Sql aggregateOver(Grammar grammar, QueryState query, String function, Sql column) {
        return Sql.concat(
                "select " + function + "(",
                column,
                ") from (",
                select(grammar, query),
                ") as " + grammar.identifier("aggregated"));
    }

    private static Sql body(Grammar grammar, QueryState query) {
        Sql columns = query.columns.isEmpty()
                ? Sql.of("*")
                : Sql.join(", ", query.columns.stream().map(Selected::sql).toList());
        return Sql.concat(
                query.distinct ? "select " + grammar.distinct(query.distinctColumns) : "select ",
                columns,
                query.from.after(" from "),
                Sql.join(" ", query.joins).after(" "),
                query.conditions().after(" where "),
                Sql.join(", ", query.groups).after(" group by "),
                query.havings.sql().after(" having "));
    }
}
