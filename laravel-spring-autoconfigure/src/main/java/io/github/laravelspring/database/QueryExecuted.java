package io.github.laravelspring.database;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that has run, with the values of its placeholders. */
public record QueryExecuted(String sql, List<@Nullable Object> bindings, Duration time, String connectionName) {}
