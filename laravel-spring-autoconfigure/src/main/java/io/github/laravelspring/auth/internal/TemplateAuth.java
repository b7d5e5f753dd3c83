package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.Guard;
import io.github.laravelspring.view.TemplateRegistry;
import java.security.Principal;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.userdetails.UserDetails;

/** {@code auth()} and {@code Auth::} in templates, which can ask about the user but not change who it is. */
public final class TemplateAuth {

    private final AuthManager guards;
    private final Guard guard;

    private TemplateAuth(AuthManager guards, @Nullable String name) {
        this.guards = guards;
        this.guard = name == null ? guards.guard() : guards.guard(name);
    }

    public static void contribute(TemplateRegistry templates, AuthManager guards) {
        templates.facade("Auth", TemplateAuth.class, () -> new TemplateAuth(guards, null));
        templates.function("auth", arguments -> new TemplateAuth(guards, arguments.get(0, String.class)));
        templates.allow(UserDetails.class);
        templates.allow(Principal.class);
    }

    public TemplateAuth guard(@Nullable String name) {
        return new TemplateAuth(guards, name);
    }

    public @Nullable Object user() {
        return guard.user();
    }

    public @Nullable Object id() {
        return guard.id();
    }

    public boolean check() {
        return guard.check();
    }

    public boolean guest() {
        return guard.guest();
    }
}
