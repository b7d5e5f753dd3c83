package io.github.laravelspring.routing.internal;

import io.github.laravelspring.auth.middleware.Authorize;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.routing.ControllerAction;
import io.github.laravelspring.routing.HasMiddleware;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/** Checks definitions and Spring's mappings, and makes them ready to serve. */
final class RouteCompiler {

    private static final Pattern SPRING_VARIABLE = Pattern.compile("\\{(\\*?)([\\w-]+)(?::(?:[^{}]|\\{[^{}]*})*)?}");
    private static final List<String> ALL_METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    private final Application application;
    private final MiddlewareRegistry middleware;
    private final boolean appWide;
    private final Map<Class<?>, Object> controllers = new HashMap<>();

    RouteCompiler(Application application, MiddlewareRegistry middleware, boolean appWide) {
        this.application = application;
        this.middleware = middleware;
        this.appWide = appWide;
    }

    CompiledRoute compile(DefinedRoute route) {
        return checked(route, () -> {
            Assert.isTrue(
                    Set.copyOf(route.parameterNames()).size()
                            == route.parameterNames().size(),
                    "It has two parameters of one name.");
            if (!(route.action() instanceof ControllerAction action)) {
                return new CompiledRoute(
                        route,
                        RouteTarget.of(route.action()),
                        middleware.resolve(route.attributes().middleware, route.attributes().excluded));
            }
            Method method = methodOf(action);
            return withController(
                    route,
                    action.controller(),
                    RouteTarget.of(
                            RouteTarget.Kind.CONTROLLER,
                            method,
                            handlerOf(action.controller(), method),
                            route.parameterNames()));
        });
    }

    CompiledRoute compile(RequestMappingInfo mapping, String pattern, HandlerMethod handler) {
        Class<?> controller = handler.getBeanType();
        List<String> methods = mapping.getMethodsCondition().getMethods().stream()
                .map(Enum::name)
                .toList();
        String uri = SPRING_VARIABLE
                .matcher(pattern)
                .replaceAll(variable -> "{" + variable.group(2).replace('-', '_')
                        + (variable.group(1).isEmpty() ? "}" : "?}"));
        RouteAttributes attributes = new RouteAttributes();
        attributes.name = Objects.toString(mapping.getName(), "").replaceFirst("\\.?#", ".");
        DefinedRoute route = new DefinedRoute(
                methods.isEmpty() ? ALL_METHODS : methods,
                uri,
                new ControllerAction(controller, handler.getMethod().getName()),
                attributes,
                () -> {});
        boolean optedIn = ControllerAnnotations.isLaravelRoute(controller, handler.getMethod())
                || (appWide && isApplications(controller));
        if (!optedIn) {
            return new CompiledRoute(
                    route,
                    new RouteTarget(RouteTarget.Kind.ANNOTATED, handler.getMethod(), () -> handler, Map.of()),
                    null);
        }
        return checked(
                route,
                () -> withController(
                        route,
                        controller,
                        RouteTarget.of(
                                RouteTarget.Kind.ANNOTATED,
                                handler.getMethod(),
                                handler::createWithResolvedBean,
                                route.parameterNames())));
    }

    /** Works on a copy, since a table may be compiled more than once. */
    private CompiledRoute withController(DefinedRoute route, Class<?> controller, RouteTarget target) {
        RouteAttributes attributes = route.attributes().copy();
        attributes.prefix = "";
        ControllerAnnotations.addMiddleware(controller, target.method(), attributes);
        ControllerAnnotations.addBindings(target, attributes);
        if (HasMiddleware.class.isAssignableFrom(controller)) {
            attributes.middleware.addAll(((HasMiddleware) target.handler().get().getBean())
                    .middleware(target.method().getName()));
        }
        DefinedRoute complete = new DefinedRoute(route.methods(), route.uri(), route.action(), attributes, () -> {});
        if (route.isFallback()) {
            complete.markFallback();
        }
        return new CompiledRoute(complete, target, middleware.resolve(attributes.middleware, attributes.excluded));
    }

    /** A misspelt parameter would reach the gate as null, and so be denied without a word. */
    private static void checkAbilities(CompiledRoute route) {
        route.layers().stream()
                .filter(layer -> layer.middleware() instanceof Authorize)
                .flatMap(layer -> layer.parameters().stream().skip(1))
                .filter(argument -> argument.matches("\\w+"))
                .forEach(argument -> Assert.isTrue(
                        route.parameterNames().contains(argument),
                        () -> "Its \"can\" middleware names the parameter \"" + argument + "\", which it lacks."));
    }

    private boolean isApplications(Class<?> controller) {
        return !controller.getName().startsWith("org.springframework.");
    }

    /** A bean keeps its own scope. Any other controller is made once. */
    private Supplier<HandlerMethod> handlerOf(Class<?> controller, Method method) {
        if (!application.bound(controller)) {
            HandlerMethod handler = handlerOn(controllers.computeIfAbsent(controller, application::make), method);
            return () -> handler;
        }
        AtomicReference<@Nullable HandlerMethod> last = new AtomicReference<>();
        return () -> {
            Object bean = application.make(controller);
            HandlerMethod handler = last.get();
            if (handler == null || handler.getBean() != bean) {
                handler = handlerOn(bean, method);
                last.set(handler);
            }
            return handler;
        };
    }

    private static HandlerMethod handlerOn(Object bean, Method method) {
        return new HandlerMethod(bean, method).createWithValidateFlags();
    }

    private static Method methodOf(ControllerAction action) {
        Method[] named = ReflectionUtils.getUniqueDeclaredMethods(
                action.controller(),
                ReflectionUtils.USER_DECLARED_METHODS.and(method ->
                        method.getName().equals(action.method()) && !Modifier.isPrivate(method.getModifiers())));
        Assert.isTrue(
                named.length > 0,
                () -> action.controller().getName() + " has no method \"" + action.method()
                        + "\" that is not private.");
        Assert.isTrue(named.length == 1, () -> action + " is overloaded, so it is unclear which method is meant.");
        return named[0];
    }

    private static CompiledRoute checked(DefinedRoute route, Supplier<CompiledRoute> compilation) {
        try {
            CompiledRoute compiled = compilation.get();
            checkAbilities(compiled);
            return compiled;
        } catch (IllegalArgumentException wrong) {
            throw new MisconfigurationException(
                    "The route " + route + " is wrong. " + wrong.getMessage(),
                    "Correct the route. Middleware gets its names from HttpKernel.alias(), and a resource is narrowed with only() or except().",
                    wrong);
        }
    }
}
