package io.github.laravelspring.view.internal.thymeleaf;

import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.view.ViewErrorBag;
import io.github.laravelspring.view.ViewFactory;
import io.github.laravelspring.view.internal.ViewEngine;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code #laravel}. Each method calls the function that Blade templates call, so the two engines cannot differ. */
public final class ThymeleafHelpers {

    private final ViewEngine engine;
    private final ViewFactory factory;

    public ThymeleafHelpers(ViewEngine engine, ViewFactory factory) {
        this.engine = engine;
        this.factory = factory;
    }

    /** Any function of Blade's, or {@code Class::method}. */
    public @Nullable Object call(String function, @Nullable Object... arguments) {
        return engine.call(function, arguments);
    }

    public @Nullable Object shared(String name) {
        return engine.shared(name);
    }

    public @Nullable Object route(@Nullable Object... arguments) {
        return call("route", arguments);
    }

    public @Nullable Object url(@Nullable Object... arguments) {
        return call("url", arguments);
    }

    public @Nullable Object asset(String path) {
        return call("asset", path);
    }

    public @Nullable Object old(@Nullable Object... arguments) {
        return call("old", arguments);
    }

    public @Nullable Object session(@Nullable Object... arguments) {
        return call("session", arguments);
    }

    public @Nullable Object config(@Nullable Object... arguments) {
        return call("config", arguments);
    }

    public @Nullable Object trans(@Nullable Object... arguments) {
        return call("trans", arguments);
    }

    public @Nullable Object transChoice(@Nullable Object... arguments) {
        return call("trans_choice", arguments);
    }

    public @Nullable Object csrfToken() {
        return call("csrf_token");
    }

    public @Nullable Object user() {
        return call("Auth::user");
    }

    public boolean can(@Nullable Object... arguments) {
        return PhpTypes.truthy(call("Gate::check", arguments));
    }

    public ViewErrorBag errors() {
        return shared("errors") instanceof ViewErrorBag errors ? errors : ViewErrorBag.EMPTY;
    }

    /** The HTML of a view of either engine. */
    public String view(String name, Map<String, ?> data) {
        return factory.make(name, data).render();
    }
}
