package io.github.laravelspring.validation.internal;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.validation.InvalidRuleException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** {@code exists} and {@code unique}. Under a wildcard, the values of all items are looked up together. */
final class TableCheck implements Check {

    private static final int MAX_VALUE_LENGTH = 65_535;

    private final TableSearch search;

    TableCheck(TableSearch search) {
        this.search = search;
    }

    @Override
    public boolean passes(Field field) {
        boolean unique = search.rule().equals("unique");
        List<@Nullable String> texts = textsOf(field.value());
        if (texts.contains(null) || (unique && PhpArrays.isArray(field.value()))) {
            return false;
        }
        Set<String> found =
                isBatched(field) ? foundForAllItems(field) : lookup(field).find(texts);
        return unique ? texts.stream().noneMatch(found::contains) : found.containsAll(texts);
    }

    /** Batching starts with a check's second field, since one that {@code Rule.forEach} made serves a single item. */
    private boolean isBatched(Field field) {
        if (!field.pattern().hasWildcard() || search.ignoredId() instanceof FieldPath) {
            return false;
        }
        AtomicInteger uses = field.run().remember(this, AtomicInteger::new);
        return uses.incrementAndGet() > 1;
    }

    private Set<String> foundForAllItems(Field field) {
        return field.run().remember(List.of(this, field.pattern()), () -> {
            List<@Nullable String> texts = new ArrayList<>();
            field.pattern().expand(field.run().data(), (keys, value) -> texts.addAll(textsOf(value)));
            return lookup(field).find(texts);
        });
    }

    private ColumnLookup lookup(Field field) {
        DatabaseConnection connection = field.run()
                .application()
                .find(DatabaseManager.class)
                .orElseThrow(() -> new MisconfigurationException(
                        "The rule " + search.rule() + " on '" + field.pattern() + "' needs a database.",
                        "Add org.springframework.boot:spring-boot-starter-jdbc and set spring.datasource.url."))
                .connection(search.connection());
        QueryBuilder query = connection.table(search.table());
        search.conditions().forEach(query::where);
        Object ignored =
                search.ignoredId() instanceof FieldPath source ? textOf(field.valueOf(source)) : search.ignoredId();
        if (ignored != null && !ignored.equals("")) {
            query.where(search.idColumn(), "<>", ignored);
        }
        return new ColumnLookup(
                query, Objects.requireNonNullElseGet(search.column(), () -> columnFor(field.pattern())));
    }

    /** The last part of the name that the programmer wrote; a key from the input never names a column. */
    private static String columnFor(FieldPath pattern) {
        FieldPath.Segment named = FluentList.make(pattern.segments()).last(segment -> !segment.wildcard());
        if (named == null) {
            throw new InvalidRuleException(pattern.toString(), "name the column to search.", null);
        }
        return named.text();
    }

    private static List<@Nullable String> textsOf(@Nullable Object value) {
        return FluentList.make(PhpArrays.isArray(value) ? PhpArrays.values(value) : Collections.singleton(value))
                .map(TableCheck::textOf);
    }

    /** Values are sent as text, which every database converts to its column's type. Null for what cannot be sent. */
    private static @Nullable String textOf(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        String text = value instanceof Temporal ? value.toString() : InputValues.text(InputValues.normalize(value));
        return text == null || text.length() > MAX_VALUE_LENGTH ? null : text;
    }
}
