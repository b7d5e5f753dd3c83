package io.github.laravelspring.validation;

import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.validation.internal.TableSearch;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** An {@code exists} or {@code unique} rule. Immutable: each method returns a narrower one. */
@CheckReturnValue
public final class DatabaseRule implements CompositeRule {

    private final TableSearch search;

    DatabaseRule(TableSearch search) {
        this.search = search;
    }

    /** Leaves out the row with this key, or this model's row. Null leaves out none. */
    public DatabaseRule ignore(@Nullable Object id) {
        return new DatabaseRule(search.ignoring(id, null));
    }

    public DatabaseRule ignore(@Nullable Object id, String idColumn) {
        return new DatabaseRule(search.ignoring(id, idColumn));
    }

    public DatabaseRule where(String column, @Nullable Object value) {
        return value == null ? whereNull(column) : where(query -> query.where(column, value));
    }

    /** The conditions are put in parentheses, so an {@code orWhere} among them stays among them. */
    public DatabaseRule where(Consumer<QueryBuilder> conditions) {
        return new DatabaseRule(search.where(conditions));
    }

    public DatabaseRule whereNot(String column, Object value) {
        return where(query -> query.where(column, "<>", value));
    }

    public DatabaseRule whereNull(String column) {
        return where(query -> query.whereNull(column));
    }

    public DatabaseRule whereNotNull(String column) {
        return where(query -> query.whereNotNull(column));
    }

    public DatabaseRule whereIn(String column, Collection<?> values) {
        return where(query -> query.whereIn(column, values));
    }

    public DatabaseRule withoutTrashed() {
        return whereNull("deleted_at");
    }

    @Override
    public List<?> toRules() {
        return List.of(search);
    }
}
