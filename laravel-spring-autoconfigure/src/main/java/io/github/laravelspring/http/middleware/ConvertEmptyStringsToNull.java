package io.github.laravelspring.http.middleware;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Request;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Global: turns empty input into null. */
public final class ConvertEmptyStringsToNull extends InputCleaner {

    public ConvertEmptyStringsToNull() {
        super(Set.of());
    }

    public static void skipWhen(Predicate<Request> condition) {
        Facade.root(ConvertEmptyStringsToNull.class).skip(condition);
    }

    @Override
    @Nullable
    String clean(String value) {
        return value.isEmpty() ? null : value;
    }
}
