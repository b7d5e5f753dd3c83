package com.example.helpdesk.web;

import static io.github.laravelspring.Helpers.back;
import static io.github.laravelspring.Helpers.handler;

import com.example.helpdesk.imports.ImportController;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.session.Session;
import org.springframework.stereotype.Component;

@Component
class HelpdeskRoutes implements Routes {

    @Override
    public void define() {
        Route.get("up", request -> "Up");
        Route.redirect("/", "/tickets/create");
        Route.middleware("web").group(HelpdeskRoutes::pages);
        Route.middleware("api", "auth:api")
                .prefix("api")
                .name("api.")
                .apiResource("tickets", TicketApiController.class)
                .only("index", "show");
    }

    private static void pages() {
        Route.post("locale/{locale}", request -> {
                    Session.put("locale", request.routeParameter("locale"));
                    return back();
                })
                .whereIn("locale", SetLocale.LOCALES)
                .name("locale");

        Route.view("login", "login").middleware("guest").name("login");
        Route.post("login", handler(LoginController::store)).middleware("guest", "throttle:login");
        Route.post("logout", handler(LoginController::destroy)).name("logout");

        Route.middleware("auth").prefix("agent").name("agent.").group(() -> {
            Route.resource("tickets", AgentTicketController.class).only("index", "show", "update", "destroy");
            Route.get("notifications", handler(NotificationController::index)).name("notifications.index");
            Route.post("notifications/read", handler(NotificationController::read))
                    .name("notifications.read");
            Route.resource("imports", ImportController.class).only("create", "store", "show");
            Route.get("tickets/{ticket}/files/{file}", handler(AgentTicketController::file))
                    .scopeBindings()
                    .name("tickets.file");
            Route.post("tickets/{ticket}/replies", handler(AgentTicketController::reply))
                    .can("update", "ticket")
                    .name("tickets.reply");
        });
    }
}
