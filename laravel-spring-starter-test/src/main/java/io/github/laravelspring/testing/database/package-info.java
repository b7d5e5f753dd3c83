/** Database assertions, and a database that is refreshed for each test. */
@NullMarked
package io.github.laravelspring.testing.database;

import org.jspecify.annotations.NullMarked;
