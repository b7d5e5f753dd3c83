package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.AccessGate;
import io.github.laravelspring.auth.Authorizer;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.view.TemplateRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Gate::} and {@code @can} in templates, where abilities and arguments may each be one or an array. */
public final class TemplateGate {

    private final Authorizer authorizer;
    private final AccessGate gate;

    private TemplateGate(Authorizer authorizer, AccessGate gate) {
        this.authorizer = authorizer;
        this.gate = gate;
    }

    public static void contribute(TemplateRegistry templates, AccessGate gate) {
        templates.facade("Gate", TemplateGate.class, () -> new TemplateGate(gate, gate));
    }

    public boolean check(Object abilities, @Nullable Object arguments) {
        return authorizer.check(names(abilities), spread(arguments));
    }

    public boolean allows(Object abilities, @Nullable Object arguments) {
        return check(abilities, arguments);
    }

    public boolean denies(Object abilities, @Nullable Object arguments) {
        return !check(abilities, arguments);
    }

    public boolean any(Object abilities, @Nullable Object arguments) {
        return authorizer.any(names(abilities), spread(arguments));
    }

    public boolean none(Object abilities, @Nullable Object arguments) {
        return !any(abilities, arguments);
    }

    public boolean has(String ability) {
        return gate.has(ability);
    }

    public TemplateGate forUser(@Nullable Object user) {
        return new TemplateGate(gate.forUser(user), gate);
    }

    private static List<String> names(Object abilities) {
        return Arr.wrap(abilities).stream().map(String::valueOf).toList();
    }

    private static @Nullable Object[] spread(@Nullable Object arguments) {
        return Arr.wrap(arguments).toArray();
    }
}
