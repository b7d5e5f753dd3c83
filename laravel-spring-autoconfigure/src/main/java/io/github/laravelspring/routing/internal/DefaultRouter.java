package io.github.laravelspring.routing.internal;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.NotFoundHttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.Router;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/** The router, which compiles its table at the first use after a change. */
public final class DefaultRouter extends GroupRegistrar implements Router {

    private final RouteCompiler compiler;
    private final ParameterBinder binder;
    private final Supplier<Map<RequestMappingInfo, HandlerMethod>> springMappings;
    private volatile @Nullable Compiled compiled;

    public DefaultRouter(
            Application application,
            MiddlewareRegistry middleware,
            ParameterBinder binder,
            Supplier<Map<RequestMappingInfo, HandlerMethod>> springMappings,
            boolean appWide) {
        super(new RouteBook(), new RouteAttributes());
        this.compiler = new RouteCompiler(application, middleware, appWide);
        this.binder = binder;
        this.springMappings = springMappings;
        middleware.onChange(book::changed);
    }

    public RouteTable table() {
        Compiled current = compiled;
        return current != null && current.revision() == book.revision() ? current.table() : compile();
    }

    /** A route that has only the global middleware, for a path that one of them answers. */
    public synchronized RouteMatch globalMiddlewareAlone() {
        RouteAction notFound = request -> {
            throw new NotFoundHttpException();
        };
        return new RouteMatch(
                compiler.compile(new DefinedRoute(List.of("GET"), "{path}", notFound, new RouteAttributes(), () -> {})),
                Map.of());
    }

    /** Has the next use read Spring's mappings again. */
    public void refresh() {
        book.changed();
    }

    @Override
    public void pattern(String parameter, String regex) {
        book.pattern(parameter, regex);
    }

    @Override
    public void model(String parameter, Class<? extends Model<?>> type) {
        binder.model(parameter, type);
    }

    @Override
    public void bind(String parameter, Function<String, @Nullable Object> function) {
        binder.bind(parameter, function);
    }

    @Override
    public void resourceVerbs(Map<String, String> verbs) {
        book.addVerbs(verbs);
    }

    @Override
    public boolean has(String name) {
        return table().named(name) != null;
    }

    @Override
    public List<RouteDefinition> getRoutes() {
        return table().routes().stream().map(CompiledRoute::definition).toList();
    }

    @Override
    public @Nullable RouteDefinition current() {
        Request request = ServletBackedRequest.find();
        return request == null ? null : request.route();
    }

    private synchronized RouteTable compile() {
        int revision = book.revision();
        Map<RouteTable.Mapping, CompiledRoute> annotated = new LinkedHashMap<>();
        springMappings.get().entrySet().stream()
                .sorted(Comparator.comparing(
                        entry -> entry.getKey().getPatternValues().toString()))
                .forEach(entry -> add(entry.getKey(), entry.getValue(), annotated));
        RouteTable table =
                new RouteTable(book.routes().stream().map(compiler::compile).toList(), annotated);
        compiled = new Compiled(revision, table);
        return table;
    }

    private void add(RequestMappingInfo mapping, HandlerMethod handler, Map<RouteTable.Mapping, CompiledRoute> routes) {
        for (String pattern : mapping.getPatternValues()) {
            routes.put(
                    new RouteTable.Mapping(handler.getBeanType(), handler.getMethod(), pattern),
                    compiler.compile(mapping, pattern, handler));
        }
    }

    private record Compiled(int revision, RouteTable table) {}
}
