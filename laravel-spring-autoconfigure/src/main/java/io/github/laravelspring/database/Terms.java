package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.ColumnJson;
import io.github.laravelspring.database.internal.Grammar;
import io.github.laravelspring.database.internal.JsonPath;
import io.github.laravelspring.database.internal.Sql;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of builder methods into SQL. */
record Terms(Grammar grammar) {

    Sql column(Object column) {
        if (column instanceof SqlExpression expression) {
            return expression(expression);
        }
        if (column instanceof CharSequence name) {
            return Sql.of(grammar.wrap(name.toString()));
        }
        throw new IllegalArgumentException("A column is a name, DB.raw(…) or a query, not " + column + ".");
    }

    Sql expression(SqlExpression expression) {
        return expression instanceof RawSql raw
                ? new Sql(raw.sql(), raw.bindings())
                : ((SelectClauses<?>) expression).compile().parenthesized();
    }

    /** A value to compare with. */
    Sql value(@Nullable Object value) {
        if (isStructure(value)) {
            throw new IllegalArgumentException(
                    "A condition compares with one value, but was given a list or map. For a list, use whereIn.");
        }
        return value instanceof SqlExpression expression ? expression(expression) : Sql.parameter(value);
    }

    /** A value to write. Structures, and anything that goes inside a JSON document, are written as JSON. */
    Sql stored(String column, @Nullable Object value) {
        if (value instanceof SqlExpression expression) {
            return expression(expression);
        }
        boolean json = JsonPath.isPath(column) || isStructure(value) || value instanceof Record;
        return Sql.parameter(json ? ColumnJson.write(value) : value);
    }

    Sql comparison(Object column, String operatorText, @Nullable Object value) {
        String operator = grammar.operator(operatorText);
        if (value == null) {
            return comparisonWithNull(column, operator);
        }
        if (!(column instanceof String name)) {
            return grammar.compare(column(column), operator, value(value));
        }
        Sql right = JsonPath.isPath(name) && value instanceof Boolean flag
                ? Sql.of(grammar.jsonBoolean(flag))
                : value(value);
        return grammar.compare(grammar.comparable(name, value), operator, right);
    }

    Sql in(String column, Iterable<?> values, boolean negated) {
        List<Sql> candidates = new ArrayList<>();
        Object sample = null;
        for (Object value : values) {
            candidates.add(value(value));
            sample = value == null ? sample : value;
        }
        return grammar.in(grammar.comparable(column, sample), candidates, negated);
    }

    Sql inQuery(String column, SelectClauses<?> query, boolean negated) {
        return Sql.concat(column(column), negated ? " not in " : " in ", expression(query));
    }

    Sql between(Object column, Object from, Object to, boolean negated) {
        Sql subject = column instanceof String name ? grammar.comparable(name, from) : column(column);
        return Sql.concat(subject, negated ? " not between " : " between ", value(from), " and ", value(to));
    }

    Sql columns(String first, String operator, String second) {
        return grammar.compare(column(first), grammar.operator(operator), column(second));
    }

    static Sql not(Sql condition) {
        return condition.isEmpty() ? condition : condition.parenthesized().after("not ");
    }

    private Sql comparisonWithNull(Object column, String operator) {
        boolean wantsNull = switch (operator) {
            case "=", "<=>", "is", "is not distinct from" -> true;
            case "!=", "<>", "is not", "is distinct from" -> false;
            default -> throw new IllegalArgumentException("Nothing can be compared with null by '" + operator + "'.");
        };
        if (column instanceof String name) {
            return wantsNull ? grammar.isNull(name) : grammar.isNotNull(name);
        }
        return Sql.concat(column(column), wantsNull ? " is null" : " is not null");
    }

    private static boolean isStructure(@Nullable Object value) {
        return value instanceof Map || value instanceof Collection || value instanceof Object[];
    }
}
