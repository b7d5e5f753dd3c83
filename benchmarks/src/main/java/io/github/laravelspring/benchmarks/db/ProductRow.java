package io.github.laravelspring.benchmarks.db;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The table as a record, with a row mapper written for it. */
public record ProductRow(
        long id,
        String name,
        String sku,
        BigDecimal price,
        int stock,
        boolean active,
        Instant createdAt,
        Instant updatedAt) {

    static ProductRow read(ResultSet row) throws SQLException {
        return new ProductRow(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getBigDecimal(4),
                row.getInt(5),
                row.getBoolean(6),
                row.getObject(7, LocalDateTime.class).toInstant(ZoneOffset.UTC),
                row.getObject(8, LocalDateTime.class).toInstant(ZoneOffset.UTC));
    }
}
