package io.github.laravelspring.routing.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.internal.CompiledRoute;
import io.github.laravelspring.routing.internal.DefaultRouter;
import io.github.laravelspring.support.Str;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.json.JsonMapper;

/** Lists the routes. */
public final class RouteListCommand extends Command {

    @Override
    public String signature() {
        return """
        route:list
        {--path= : Only routes whose path contains this}
        {--name= : Only routes whose name contains this}
        {--method= : Only routes that answer this method}
        {--except-vendor : Leave out the routes of libraries}
        {--only-vendor : Only the routes of libraries}
        {--v|middleware : Show each route's middleware}
        {--json : Print JSON}""";
    }

    @Override
    public String description() {
        return "List the application's routes, annotated ones included";
    }

    void handle(DefaultRouter router, Application application) {
        List<Map<String, Object>> rows = router.table().routes().stream()
                .filter(route -> isWanted(route.definition()))
                .filter(route -> !flag(isOwn(route, application) ? "only-vendor" : "except-vendor"))
                .sorted(Comparator.comparing(route -> route.definition().uri()))
                .map(this::row)
                .toList();
        if (flag("json")) {
            line(JsonMapper.shared().writeValueAsString(rows));
        } else if (rows.isEmpty()) {
            warn("No route matches.");
        } else {
            table(
                    rows.get(0).keySet().stream().map(Str::ucfirst).toList(),
                    rows.stream().map(row -> List.copyOf(row.values())).toList());
        }
    }

    private boolean isWanted(RouteDefinition route) {
        return Str.start(route.uri(), "/").contains(filter("path"))
                && Objects.toString(route.getName(), "").contains(filter("name"))
                && (filter("method").isEmpty() || route.methods().contains(Str.upper(filter("method"))));
    }

    private String filter(String name) {
        return Objects.toString(option(name), "");
    }

    /** A lambda's class is in the package that wrote it; the router's own lambdas serve the application's views and redirects. */
    private static boolean isOwn(CompiledRoute route, Application application) {
        String type = route.target().handler().get().getBeanType().getName();
        return type.startsWith(DefaultRouter.class.getPackageName())
                || application.packages().stream().anyMatch(name -> type.startsWith(name + "."));
    }

    private Map<String, Object> row(CompiledRoute route) {
        RouteDefinition definition = route.definition();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("method", String.join("|", definition.methods()));
        row.put("uri", Objects.toString(definition.getDomain(), "") + Str.start(definition.uri(), "/"));
        row.put("name", Objects.toString(definition.getName(), ""));
        row.put("action", flag("json") ? definition.getActionName() : Str.afterLast(definition.getActionName(), "."));
        if (flag("json") || flag("middleware")) {
            List<String> middleware =
                    route.layers().stream().map(Object::toString).toList();
            row.put("middleware", flag("json") ? middleware : String.join(", ", middleware));
        }
        return row;
    }
}
