package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.QueryExecuted;
import java.time.Duration;
import java.util.List;

/**
 * A migration that has just been run or rolled back.
 *
 * @param pretended what it would have run; empty unless pretending
 */
public record MigrationResult(String name, Duration time, List<QueryExecuted> pretended) {}
