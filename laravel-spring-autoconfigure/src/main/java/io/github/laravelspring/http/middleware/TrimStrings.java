package io.github.laravelspring.http.middleware;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.support.Str;
import java.util.Set;
import java.util.function.Predicate;

/** Global: trims all input but passwords, of wide, no-break and zero-width spaces too. */
public final class TrimStrings extends InputCleaner {

    public TrimStrings() {
        super(Set.of("password", "password_confirmation", "current_password"));
    }

    public static void skipWhen(Predicate<Request> condition) {
        Facade.root(TrimStrings.class).skip(condition);
    }

    @Override
    String clean(String value) {
        return Str.trim(value);
    }
}
