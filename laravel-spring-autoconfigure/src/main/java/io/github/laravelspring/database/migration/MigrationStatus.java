package io.github.laravelspring.database.migration;

import org.jspecify.annotations.Nullable;

/**
 * Whether a migration has run.
 *
 * @param batch null while it is pending
 */
public record MigrationStatus(String name, @Nullable Integer batch) {}
