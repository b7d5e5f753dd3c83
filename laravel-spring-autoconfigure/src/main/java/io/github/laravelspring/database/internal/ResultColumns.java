package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.DatabaseDriver;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/**
 * The columns of a result, read alike on every driver: whole numbers as {@code Long}, large objects whole, and times as
 * {@code java.time} values that the JVM's zone has not touched.
 */
public final class ResultColumns {

    private enum Kind {
        WHOLE,
        DECIMAL,
        BOOLEAN,
        TEXT,
        BYTES,
        DATE,
        TIME,
        DATE_TIME,
        DATE_TIME_BY_CALENDAR,
        DATE_TIME_WITH_OFFSET,
        OTHER
    }

    private final ResultSet rows;
    private final List<String> labels;
    private final Kind[] kinds;
    private @Nullable Calendar utc;

    ResultColumns(ResultSet rows, Grammar grammar) throws SQLException {
        ResultSetMetaData metadata = rows.getMetaData();
        this.rows = rows;
        this.kinds = new Kind[metadata.getColumnCount()];
        this.labels = new ArrayList<>(kinds.length);
        for (int index = 0; index < kinds.length; index++) {
            labels.add(grammar.visibleName(metadata.getColumnLabel(index + 1)));
            kinds[index] = kind(metadata, index + 1, grammar.driver());
        }
    }

    public List<String> labels() {
        return labels;
    }

    /** The value in the current row; the first column is 0. */
    public @Nullable Object read(int index) throws SQLException {
        int column = index + 1;
        return switch (kinds[index]) {
            case WHOLE -> whole(column);
            case DECIMAL -> decimal(column);
            case BOOLEAN -> bool(column);
            case TEXT -> rows.getString(column);
            case BYTES -> rows.getBytes(column);
            case DATE -> rows.getObject(column, LocalDate.class);
            case TIME -> rows.getObject(column, LocalTime.class);
            case DATE_TIME -> rows.getObject(column, LocalDateTime.class);
            case DATE_TIME_BY_CALENDAR -> dateTimeByCalendar(column);
            case DATE_TIME_WITH_OFFSET -> rows.getObject(column, OffsetDateTime.class);
            case OTHER -> normalize(rows.getObject(column));
        };
    }

    private @Nullable Long whole(int column) throws SQLException {
        long value = rows.getLong(column);
        return value == 0 && rows.wasNull() ? null : value;
    }

    private @Nullable Boolean bool(int column) throws SQLException {
        boolean value = rows.getBoolean(column);
        return rows.wasNull() ? null : value;
    }

    /** PostgreSQL's decimals may also be NaN or infinite, which only a {@code Double} can hold. */
    private @Nullable Object decimal(int column) throws SQLException {
        try {
            return rows.getBigDecimal(column);
        } catch (SQLException notFinite) {
            return rows.getObject(column);
        }
    }

    /** MariaDB's driver builds even a local time in the JVM's zone, which has no 02:30 on one night a year. */
    private @Nullable LocalDateTime dateTimeByCalendar(int column) throws SQLException {
        if (utc == null) {
            utc = GregorianCalendar.from(Instant.EPOCH.atZone(ZoneOffset.UTC));
        }
        Timestamp time = rows.getTimestamp(column, utc);
        return time == null ? null : LocalDateTime.ofInstant(time.toInstant(), ZoneOffset.UTC);
    }

    private static @Nullable Object normalize(@Nullable Object value) throws SQLException {

        if (value instanceof Number number) {
            return StoredValues.normalize(number);
        }
        if (value instanceof Array array) {
            return Arrays.asList(ObjectUtils.toObjectArray(array.getArray()));
        }
        return value instanceof UUID ? value.toString() : value;
    }

    private static Kind kind(ResultSetMetaData metadata, int column, DatabaseDriver driver) throws SQLException {
        if (driver == DatabaseDriver.SQLITE) {
            return Kind.OTHER;
        }
        return switch (metadata.getColumnType(column)) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER -> Kind.WHOLE;
            case Types.NUMERIC, Types.DECIMAL -> Kind.DECIMAL;
            case Types.BIT -> metadata.getColumnTypeName(column).equals("bool") ? Kind.BOOLEAN : Kind.OTHER;
            case Types.BIGINT -> driver.isMySqlFamily() ? Kind.OTHER : Kind.WHOLE;
            case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB, Types.NCLOB, Types.OTHER -> Kind.TEXT;
            case Types.BLOB, Types.VARBINARY, Types.LONGVARBINARY -> Kind.BYTES;
            case Types.DATE -> metadata.getColumnTypeName(column).equals("YEAR") ? Kind.WHOLE : Kind.DATE;
            case Types.TIME -> driver == DatabaseDriver.H2 ? Kind.TIME : Kind.TEXT;
            case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.DATE_TIME_WITH_OFFSET;
            case Types.TIMESTAMP -> timestampKind(metadata.getColumnTypeName(column), driver);
            default -> Kind.OTHER;
        };
    }

    private static Kind timestampKind(String typeName, DatabaseDriver driver) {
        if (driver == DatabaseDriver.MARIADB) {
            return Kind.DATE_TIME_BY_CALENDAR;
        }
        return typeName.equals("timestamptz") ? Kind.DATE_TIME_WITH_OFFSET : Kind.DATE_TIME;
    }
}
