/** Connections, transactions and the query builder, on Spring JDBC. */
@NullMarked
package io.github.laravelspring.database;

import org.jspecify.annotations.NullMarked;
