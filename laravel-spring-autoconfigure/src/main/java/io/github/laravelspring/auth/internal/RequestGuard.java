package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.Guard;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.util.Assert;

/** A guard that finds the user from the request, and keeps the answer in the scope. */
class RequestGuard implements Guard {

    private final Application application;
    private final Predicate<Object> adopts;
    private final Function<Request, @Nullable Object> resolver;
    private final ScopeKey<Object> known;
    private final ScopeKey<Boolean> searched;

    /** The predicate says which principals of Spring Security's are users of this guard too. */
    RequestGuard(
            String name,
            Application application,
            Predicate<Object> adopts,
            Function<Request, @Nullable Object> resolver) {
        this.adopts = adopts;
        this.application = application;
        this.resolver = resolver;
        this.known = ScopeKey.named("user of " + name);
        this.searched = ScopeKey.isolated("search for the user of " + name);
    }

    @Override
    public @Nullable Object user() {
        ExecutionScope scope = application.scope();
        Object remembered = scope.get(known);
        if (remembered != null) {
            return remembered;
        }
        Authentication foreign = SpringUsers.foreign();
        if (foreign != null && foreign.getPrincipal() != null && adopts.test(foreign.getPrincipal())) {
            return foreign.getPrincipal();
        }
        Request request = ServletBackedRequest.find();
        if (request == null || scope.isRoot() || scope.get(searched) != null || !canTell(request)) {
            return null;
        }
        // Noted first, since finding the user may run code that asks for the user.
        scope.put(searched, true);
        Object user = resolver.apply(request);
        if (user != null) {
            setUser(user);
        }
        return user;
    }

    @Override
    public @Nullable Object id() {
        Object user = user();
        if (user == null || user instanceof Authenticatable) {
            return user instanceof Authenticatable authenticatable ? authenticatable.getAuthIdentifier() : null;
        }
        return Objects.requireNonNullElseGet(SpringUsers.foreign(), () -> SpringUsers.authenticationOf(user))
                .getName();
    }

    @Override
    public void setUser(Object user) {
        Assert.state(
                !application.scope().isRoot(),
                "A user that is set outside a request, job or command would be everybody's. Call App.current().openScope() first.");
        application.scope().put(known, user);
        SpringUsers.publish(user);
    }

    /** False while it is too early to tell, so that "no user" is not kept as the answer. */
    boolean canTell(Request request) {
        return true;
    }

    final void forgetUser() {
        application.scope().remove(known);
        application.scope().put(searched, true);
        SpringUsers.publish(null);
    }
}
