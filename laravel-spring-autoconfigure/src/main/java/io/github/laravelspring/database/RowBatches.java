package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.WriteStatements.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Splits rows into statements that stay under every driver's limit of parameters. */
final class RowBatches {

    private static final int MAX_PARAMETERS = 30_000;
    private static final int MAX_ROWS = 1_000;

    private RowBatches() {}

    static List<Rows> of(Terms terms, List<? extends Map<String, ?>> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> columns = List.copyOf(rows.get(0).keySet());
        int rowsPerBatch = columns.isEmpty() ? 1 : Math.min(MAX_ROWS, MAX_PARAMETERS / columns.size());
        List<Rows> batches = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Map<String, ?> row = rows.get(index);
            if (row.size() != columns.size() || !row.keySet().containsAll(columns)) {
                throw new IllegalArgumentException("Row " + (index + 1) + " has the columns " + row.keySet()
                        + ", but the first has " + columns + ".");
            }
            if (index % rowsPerBatch == 0) {
                batches.add(new Rows(columns, new ArrayList<>()));
            }
            List<Sql> values = columns.stream()
                    .map(column -> terms.stored(column, row.get(column)))
                    .toList();
            batches.get(batches.size() - 1).tuples().add(Sql.join(", ", values).parenthesized());
        }
        return batches;
    }
}
