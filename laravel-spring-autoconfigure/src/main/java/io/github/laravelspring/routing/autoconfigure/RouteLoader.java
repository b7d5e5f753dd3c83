package io.github.laravelspring.routing.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.ratelimit.RateLimits;
import io.github.laravelspring.routing.HttpKernel;
import io.github.laravelspring.routing.RouteRegistrar;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.routing.internal.DefaultRouter;
import java.util.Comparator;

/** Calls the {@link Routes} beans when the application has booted, and checks all routes. */
record RouteLoader(
        Application application, DefaultRouter router, HttpKernel kernel, LaravelRoutingProperties properties) {

    void load() {
        if (application
                .find(RateLimits.class)
                .filter(limits -> limits.isDefined("api"))
                .isPresent()) {
            kernel.appendToGroup("api", "throttle:api");
        }
        application
                .context()
                .getBeanProvider(Routes.class)
                .orderedStream()
                .sorted(Comparator.comparing(routes -> !(routes instanceof Routes.Api)))
                .forEach(routes -> registrarFor(routes).group(routes::define));
        router.refresh();
        router.table();
    }

    private RouteRegistrar registrarFor(Routes routes) {
        if (routes instanceof Routes.Api) {
            return router.middleware("api").prefix(properties.apiPrefix());
        }
        return routes instanceof Routes.Web ? router.middleware("web") : router;
    }
}
