package io.github.laravelspring.benchmarks.app;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.view;

import io.github.laravelspring.foundation.Config;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.stereotype.Component;

/** The same answers from Laravel routes, the JSON one after as many others as {@code routes} says. */
@Component
@ConditionalOnProperty("routes")
class LaravelPages implements Routes {

    @Override
    public void define() {
        Route.middleware("api").prefix("api").group(() -> {
            for (int number = 1; number < Config.integer("routes", 1); number++) {
                Route.get("section" + number + "/{index}", request -> "");
            }
            Route.get("orders/{index}", request -> PagesApp.ORDERS.get(request.routeParameter("index", Integer.class)));
        });
        Route.get("orders", request -> view("signed-in", map("orders", PagesApp.ORDERS)))
                .middleware("web");
    }
}
