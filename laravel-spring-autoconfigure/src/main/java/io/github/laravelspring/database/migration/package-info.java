/** Migrations, seeders, and the tables that components ask for. */
@NullMarked
package io.github.laravelspring.database.migration;

import org.jspecify.annotations.NullMarked;
