/** SQL dialects and JDBC plumbing shared by the database packages; not API. */
@NullMarked
package io.github.laravelspring.database.internal;

import org.jspecify.annotations.NullMarked;
