package io.github.laravelspring.database.internal;

/** The part of a date-time column that a condition looks at. */
public enum DatePart {
    DATE,
    TIME,
    YEAR,
    MONTH,
    DAY
}
