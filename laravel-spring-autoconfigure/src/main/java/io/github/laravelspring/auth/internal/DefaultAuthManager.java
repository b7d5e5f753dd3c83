package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.Guard;
import io.github.laravelspring.auth.StatefulGuard;
import io.github.laravelspring.auth.UserProvider;
import io.github.laravelspring.auth.autoconfigure.LaravelAuthProperties;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.support.internal.Digests;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The guards of the application's settings. */
public final class DefaultAuthManager implements AuthManager {

    private static final ScopeKey<String> CHOSEN = ScopeKey.named("guard");
    private static final LaravelAuthProperties.GuardSettings UNSET =
            new LaravelAuthProperties.GuardSettings(null, null, null, "api_token", true);

    private final Application application;
    private final LaravelAuthProperties properties;
    private final Map<String, LaravelAuthProperties.GuardSettings> settings =
            new TreeMap<>(Map.of("web", UNSET, "api", UNSET));
    private final DriverRegistry<String, Guard> drivers = new DriverRegistry<>("guard");
    private final NamedInstances<LaravelAuthProperties.GuardSettings, Guard> guards;

    public DefaultAuthManager(Application application, LaravelAuthProperties properties) {
        this.application = application;
        this.properties = properties;
        settings.putAll(properties.guards());
        guards = new NamedInstances<>(
                "laravel.auth.guards", settings, (name, guard) -> drivers.create(driverOf(name, guard), name));
        drivers.extend("session", this::sessionGuard).extend("token", this::tokenGuard);
    }

    /** Checks the names and models at start-up. */
    public void verify() {
        guards.configuration(properties.defaultGuard());
        settings.forEach((name, guard) -> {
            drivers.verify(driverOf(name, guard));
            if (guard.provider() != null || guard.model() != null || properties.model() != null) {
                providerOf(name);
            }
        });
    }

    @Override
    public Guard guard() {
        return guard(currentName());
    }

    @Override
    public Guard guard(String name) {
        return guards.get(name);
    }

    @Override
    public StatefulGuard stateful() {
        return stateful(currentName());
    }

    @Override
    public StatefulGuard stateful(String name) {
        if (guard(name) instanceof StatefulGuard stateful) {
            return stateful;
        }
        throw new IllegalStateException("The guard \"" + name + "\" keeps no login; use one with the session driver.");
    }

    @Override
    public void shouldUse(String name) {
        guards.configuration(name);
        application.scope().put(CHOSEN, name);
    }

    @Override
    public void viaRequest(String driver, Function<Request, @Nullable Object> resolver) {
        drivers.extend(driver, name -> new RequestGuard(name, application, adoptedBy(name), resolver));
    }

    private String currentName() {
        return Objects.requireNonNullElse(application.scope().get(CHOSEN), properties.defaultGuard());
    }

    private static String driverOf(String name, LaravelAuthProperties.GuardSettings guard) {
        return Objects.requireNonNullElse(guard.driver(), name.equals("api") ? "token" : "session");
    }

    /** A guard with users of its own, such as one for administrators, must not admit all who pass a filter chain. */
    private Predicate<Object> adoptedBy(String name) {
        LaravelAuthProperties.GuardSettings guard = guards.configuration(name);
        Class<?> model = guard.model();
        if (name.equals(properties.defaultGuard()) || (model == null && guard.provider() == null)) {
            return principal -> true;
        }
        return principal -> model != null && model.isInstance(principal);
    }

    private Guard sessionGuard(String name) {
        Supplier<UserProvider> users = () -> providerOf(name);
        return new SessionGuard(name, application, adoptedBy(name), users, new SessionLogins(name, application, users));
    }

    /** The token comes from the Authorization header alone, since URLs end up in logs. */
    private Guard tokenGuard(String name) {
        LaravelAuthProperties.GuardSettings guard = guards.configuration(name);
        return new RequestGuard(name, application, adoptedBy(name), request -> {
            String token = request.bearerToken();
            if (!StringUtils.hasText(token)) {
                return null;
            }
            return providerOf(name)
                    .retrieveByCredentials(Collections.singletonMap(
                            guard.storageKey(), guard.hash() ? Digests.hex("SHA-256", token) : token));
        });
    }

    @SuppressWarnings("unchecked")
    private UserProvider providerOf(String name) {
        LaravelAuthProperties.GuardSettings guard = guards.configuration(name);
        if (guard.provider() != null) {
            return application.context().getBean(guard.provider(), UserProvider.class);
        }
        Class<?> model = guard.model() == null ? properties.model() : guard.model();
        if (model == null) {
            return application
                    .find(UserProvider.class)
                    .orElseThrow(() -> new MisconfigurationException(
                            "The guard \"" + name + "\" has no source of users.",
                            "Set laravel.auth.model to an Eloquent model, or declare a UserProvider bean."));
        }
        if (!Model.class.isAssignableFrom(model) || !Authenticatable.class.isAssignableFrom(model)) {
            throw new MisconfigurationException(
                    model.getName() + " cannot be the model of the guard \"" + name + "\".",
                    "Let it extend Model and implement Authenticatable, or declare a UserProvider bean instead.");
        }
        return new EloquentUserProvider((Class<? extends Model<?>>) model);
    }
}
