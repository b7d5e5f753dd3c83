package io.github.laravelspring.http.middleware;

import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Middleware that changes each text of the input. */
abstract class InputCleaner implements Middleware {

    private final List<Predicate<Request>> exemptions = new CopyOnWriteArrayList<>();

    private final Set<String> spared;

    InputCleaner(Set<String> spared) {
        this.spared = spared;
    }

    abstract @Nullable String clean(String value);

    final void skip(Predicate<Request> condition) {
        exemptions.add(condition);
    }

    @Override
    public Response handle(Request request, Next next) {
        if (exemptions.isEmpty() || exemptions.stream().noneMatch(condition -> condition.test(request))) {
            ((ServletBackedRequest) request).parsedInput().transform(spared, this::clean);
        }
        return next.handle(request);
    }
}
