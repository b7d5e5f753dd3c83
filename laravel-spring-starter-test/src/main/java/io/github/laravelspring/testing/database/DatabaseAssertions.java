package io.github.laravelspring.testing.database;

import static org.springframework.test.util.AssertionErrors.assertTrue;
import static org.springframework.test.util.AssertionErrors.fail;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.database.QueryExecuted;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.Models;
import io.github.laravelspring.eloquent.SoftDeletes;
import java.util.List;
import java.util.Map;
import org.springframework.util.Assert;

/**
 * Assertions on what the database holds. They ignore global scopes and soft deletion. A table's name means the default
 * connection, which {@link DB#usingConnection} changes; a model or its class means the model's own.
 */
public final class DatabaseAssertions {

    private DatabaseAssertions() {}

    /** A column may be a JSON path. A map, list or record must equal the column's JSON, in any order of keys. */
    public static void assertDatabaseHas(String table, Map<String, ?> values) {
        assertPresent(new ExpectedRow(DB.table(table), table, values));
    }

    public static void assertDatabaseHas(Class<? extends Model<?>> model, Map<String, ?> values) {
        assertPresent(rowIn(blank(model), values));
    }

    public static void assertDatabaseMissing(String table, Map<String, ?> values) {
        assertAbsent(new ExpectedRow(DB.table(table), table, values));
    }

    public static void assertDatabaseMissing(Class<? extends Model<?>> model, Map<String, ?> values) {
        assertAbsent(rowIn(blank(model), values));
    }

    public static void assertDatabaseCount(String table, long expected) {
        assertCount(new ExpectedRow(DB.table(table), table, Map.of()), expected);
    }

    public static void assertDatabaseCount(Class<? extends Model<?>> model, long expected) {
        assertCount(rowIn(blank(model), Map.of()), expected);
    }

    public static void assertDatabaseEmpty(String table) {
        assertDatabaseCount(table, 0);
    }

    public static void assertDatabaseEmpty(Class<? extends Model<?>> model) {
        assertDatabaseCount(model, 0);
    }

    public static void assertModelExists(Model<?> model) {
        assertPresent(rowOf(model));
    }

    public static void assertModelMissing(Model<?> model) {
        assertAbsent(rowOf(model));
    }

    public static <M extends Model<?> & SoftDeletes> void assertSoftDeleted(M model) {
        assertTrashed(rowOf(model), model.getDeletedAtColumn(), true);
    }

    public static void assertSoftDeleted(String table, Map<String, ?> values) {
        assertTrashed(new ExpectedRow(DB.table(table), table, values), "deleted_at", true);
    }

    public static <M extends Model<?> & SoftDeletes> void assertNotSoftDeleted(M model) {
        assertTrashed(rowOf(model), model.getDeletedAtColumn(), false);
    }

    public static void assertNotSoftDeleted(String table, Map<String, ?> values) {
        assertTrashed(new ExpectedRow(DB.table(table), table, values), "deleted_at", false);
    }

    /** Counts the statements that the work runs on this thread through {@code DB} and models. */
    public static void assertQueryCount(int expected, Runnable work) {
        List<String> statements =
                DB.logQueries(work).stream().map(QueryExecuted::sql).toList();
        assertTrue(
                "Expected " + expected + " queries, but " + statements.size() + " ran:\n"
                        + String.join("\n", statements),
                statements.size() == expected);
    }

    private static void assertPresent(ExpectedRow row) {
        if (row.countMatches() == 0) {
            fail("Expected a " + row + ". " + row.describeNeighbours());
        }
    }

    private static void assertAbsent(ExpectedRow row) {
        long matches = row.countMatches();
        assertTrue("Expected no " + row + ", but found " + matches + ".", matches == 0);
    }

    private static void assertCount(ExpectedRow row, long expected) {
        long actual = row.countMatches();
        assertTrue(
                "Expected " + expected + " rows in '" + row.tableName() + "', but found " + actual + ".",
                actual == expected);
    }

    private static void assertTrashed(ExpectedRow row, String column, boolean trashed) {
        assertPresent(row);
        QueryBuilder narrowed = row.table().copy().where(column, trashed ? "<>" : "=", null);
        assertTrue(
                "The " + row + (trashed ? " is not soft-deleted." : " is soft-deleted."),
                new ExpectedRow(narrowed, row.tableName(), row.values()).countMatches() > 0);
    }

    private static ExpectedRow rowOf(Model<?> model) {
        Object key = model.getKey();
        Assert.isTrue(key != null, () -> model + " has no key, so there is no row to look for.");
        return rowIn(model, Map.of(model.getKeyName(), key));
    }

    private static ExpectedRow rowIn(Model<?> model, Map<String, ?> values) {
        return new ExpectedRow(
                DB.connection(model.getConnectionName()).table(model.getTable()), model.getTable(), values);
    }

    private static Model<?> blank(Class<? extends Model<?>> model) {
        return Models.of(model).newInstance();
    }
}
