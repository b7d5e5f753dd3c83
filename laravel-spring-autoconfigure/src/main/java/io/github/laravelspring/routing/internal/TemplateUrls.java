package io.github.laravelspring.routing.internal;

import io.github.laravelspring.routing.ControllerAction;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.Router;
import io.github.laravelspring.routing.UrlGenerationException;
import io.github.laravelspring.routing.UrlGenerator;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.view.TemplateRegistry;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** {@code URL::} and {@code url()} in templates, with PHP's argument lists. */
public final class TemplateUrls {

    private final UrlGenerator urls;

    private TemplateUrls(UrlGenerator urls) {
        this.urls = urls;
    }

    public static void contribute(TemplateRegistry templates, UrlGenerator urls, Router router) {
        TemplateUrls own = new TemplateUrls(urls);
        templates.facade("URL", TemplateUrls.class, () -> own);
        templates.facade("Route", CurrentRoutes.class, () -> new CurrentRoutes(router));
        templates.function(
                "route",
                arguments -> own.route(arguments.string(0), arguments.get(1), arguments.get(2, Boolean.class)));
        templates.function(
                "url",
                arguments -> arguments.get(0) == null
                        ? own
                        : own.to(arguments.string(0), arguments.get(1), arguments.get(2, Boolean.class)));
        templates.function("secure_url", arguments -> own.to(arguments.string(0), arguments.get(1), true));
        templates.function("asset", arguments -> urls.asset(arguments.string(0)));
        templates.function(
                "secure_asset", arguments -> urls.asset(arguments.string(0)).replaceFirst("^http:", "https:"));
        templates.function("action", arguments -> own.action(arguments.get(0), arguments.get(1), router));
    }

    public String route(String name, @Nullable Object parameters, @Nullable Boolean absolute) {
        return Boolean.FALSE.equals(absolute)
                ? urls.relativeRoute(name, spread(parameters))
                : urls.route(name, spread(parameters));
    }

    public String to(String path, @Nullable Object segments, @Nullable Boolean secure) {
        Object[] values = segments != null && PhpArrays.isArray(segments)
                ? PhpArrays.values(segments).toArray()
                : spread(segments);
        return Boolean.TRUE.equals(secure) ? urls.secure(path, values) : urls.to(path, values);
    }

    public String asset(String path) {
        return urls.asset(path);
    }

    public String current() {
        return urls.current();
    }

    public String full() {
        return urls.full();
    }

    public String previous(@Nullable String fallback) {
        return urls.previous(StringUtils.hasLength(fallback) ? fallback : "/");
    }

    public String signedRoute(String name, @Nullable Object parameters) {
        return urls.signedRoute(name, spread(parameters));
    }

    public String temporarySignedRoute(String name, ZonedDateTime expiry, @Nullable Object parameters) {
        return urls.temporarySignedRoute(name, expiry.toInstant(), spread(parameters));
    }

    /** Takes {@code [Controller::class, 'show']} or {@code 'Controller@show'}, and finds the class by its simple name. */
    private String action(@Nullable Object target, @Nullable Object parameters, Router router) {
        String written = target instanceof List<?> parts
                ? parts.stream().map(String::valueOf).collect(Collectors.joining("@"))
                : String.valueOf(target);
        String wanted = (written.contains("@") ? written : written + "@invoke").replaceFirst(".*[.\\\\]", "");
        return router.getRoutes().stream()
                .map(route -> ((DefinedRoute) route).action())
                .filter(ControllerAction.class::isInstance)
                .map(ControllerAction.class::cast)
                .filter(action -> wanted.equals(action.controller().getSimpleName() + "@" + action.method()))
                .findFirst()
                .map(action -> urls.action(action.controller(), action.method(), spread(parameters)))
                .orElseThrow(() -> new UrlGenerationException("No route leads to " + wanted + "."));
    }

    private static Object[] spread(@Nullable Object parameters) {
        return parameters == null ? new Object[0] : new Object[] {parameters};
    }

    /** {@code Route::} in templates, which can ask but not define. */
    public static final class CurrentRoutes {

        private final Router router;

        CurrentRoutes(Router router) {
            this.router = router;
        }

        public boolean has(String... names) {
            return Arrays.stream(names).allMatch(router::has);
        }

        public boolean is(String... patterns) {
            return router.is(patterns);
        }

        public boolean currentRouteNamed(String... patterns) {
            return router.is(patterns);
        }

        public @Nullable RouteDefinition current() {
            return router.current();
        }

        public @Nullable String currentRouteName() {
            return router.currentRouteName();
        }

        public @Nullable String currentRouteAction() {
            return router.currentRouteAction();
        }
    }
}
