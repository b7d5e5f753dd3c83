package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the tables that map one name to another. */
final class NameTables {

    private NameTables() {}

    /** From {@code name=value|name=value}. */
    static Map<String, String> pairs(String table) {
        return Arrays.stream(table.split("\\|"))
                .collect(Collectors.toUnmodifiableMap(pair -> Str.before(pair, "="), pair -> Str.after(pair, "=")));
    }
}
