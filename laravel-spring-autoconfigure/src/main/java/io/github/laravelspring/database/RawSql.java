package io.github.laravelspring.database;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL that goes into a statement as it is. Never build its text from input; that is what the bindings are for. */
public record RawSql(String sql, List<@Nullable Object> bindings) implements SqlExpression {}
