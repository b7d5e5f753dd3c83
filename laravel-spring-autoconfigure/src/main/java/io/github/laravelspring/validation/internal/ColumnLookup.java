package io.github.laravelspring.validation.internal;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.database.QueryException;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.LazyCollection;
import io.github.laravelspring.support.internal.PhpValues;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds which of many values a column holds, by the database's own idea of equality. That takes two queries for each
 * batch, unless some values match only by collation or do not suit the column's type; those are found by halving.
 */
record ColumnLookup(QueryBuilder query, String column) {

    private static final int BATCH_SIZE = 1_000;

    Set<String> find(List<@Nullable String> texts) {
        Set<String> found = new HashSet<>();
        LazyCollection.make(() -> texts.stream().filter(Objects::nonNull).distinct())
                .chunk(BATCH_SIZE)
                .each(batch -> search(batch, found));
        return found;
    }

    private void search(List<String> texts, Set<String> found) {
        if (texts.isEmpty()) {
            return;
        }
        List<@Nullable Object> stored = select(texts);
        if (stored != null && stored.isEmpty()) {
            return;
        }
        if (texts.size() == 1) {
            // MySQL reads "7up" as 7.
            if (stored != null && (!(stored.get(0) instanceof Number) || PhpValues.isNumeric(texts.get(0)))) {
                found.add(texts.get(0));
            }
            return;
        }
        Set<String> exact = stored == null
                ? Set.of()
                : stored.stream().map(PhpValues::toText).collect(Collectors.toSet());
        FluentList<FluentList<String>> matchedAndRest = FluentList.make(texts).partition(exact::contains);
        found.addAll(matchedAndRest.get(0));
        matchedAndRest.get(1).split(matchedAndRest.get(0).isEmpty() ? 2 : 1).each(part -> search(part, found));
    }

    /** Null when a value does not suit the column's type, as a word does not suit PostgreSQL's integers. */
    private @Nullable List<@Nullable Object> select(List<String> texts) {
        Supplier<List<@Nullable Object>> select = () -> query.copy()
                .whereIn(column, texts)
                .distinct()
                .limit(texts.size())
                .pluck(column);
        DatabaseConnection connection = query.getConnection();
        try {
            // A savepoint keeps such a refusal from ruining the caller's transaction.
            boolean guarded = connection.getDriver() == DatabaseDriver.PGSQL && connection.inTransaction();
            return guarded ? connection.transaction(select) : select.get();
        } catch (QueryException refused) {
            if (!isDataError(refused)) {
                throw refused;
            }
            if (texts.size() == 1) {
                // Throws if it is one of the rule's own conditions that is at fault, which must not pass for "absent".
                query.copy().limit(0).get();
            }
            return null;
        }
    }

    private static boolean isDataError(QueryException exception) {
        return exception.getCause() instanceof SQLException cause
                && Objects.toString(cause.getSQLState(), "").startsWith("22");
    }
}
