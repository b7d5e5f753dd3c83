package io.github.laravelspring.database;

/** {@code sole()} found more than one row. */
public class MultipleRecordsFoundException extends RuntimeException {

    public MultipleRecordsFoundException(String table) {
        super("Expected one row of '" + table + "', but the query found several.");
    }
}
