package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.schema.Blueprint;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table that a component needs.
 *
 * @param connection null for the default one
 */
public record ComponentTable(@Nullable String connection, String name, Consumer<Blueprint> definition) {}
