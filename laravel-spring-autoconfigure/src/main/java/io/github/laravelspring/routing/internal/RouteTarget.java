package io.github.laravelspring.routing.internal;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.routing.RouteKey;
import io.github.laravelspring.support.Str;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.HandlerMethod;

/**
 * The code behind a route.
 *
 * @param handler gives the method with its bean, for one request
 * @param arguments the route parameter that each of the method's parameters takes, by the latter's index
 */
public record RouteTarget(Kind kind, Method method, Supplier<HandlerMethod> handler, Map<Integer, Argument> arguments) {

    private static final Method LAMBDA = ClassUtils.getMethod(RouteAction.class, "handle", Request.class);
    private static final Set<Class<?>> SPRINGS_OWN = Set.of(Locale.class, TimeZone.class, ZoneId.class);

    public static RouteTarget of(RouteAction action) {
        HandlerMethod handler = new HandlerMethod(action, LAMBDA);
        return new RouteTarget(Kind.LAMBDA, LAMBDA, () -> handler, Map.of());
    }

    /** Parameters are matched by name. A controller that {@code Route} names also gets the rest by position. */
    static RouteTarget of(Kind kind, Method method, Supplier<HandlerMethod> handler, List<String> routeParameters) {
        Map<Integer, Argument> arguments = new HashMap<>();
        List<String> unclaimed = new ArrayList<>(routeParameters);
        List<MethodParameter> unnamed = new ArrayList<>();
        for (MethodParameter parameter : new HandlerMethod(method.getDeclaringClass(), method).getMethodParameters()) {
            String name = isUndecided(parameter) ? nameIn(unclaimed, parameter) : null;
            if (name != null) {
                unclaimed.remove(name);
                arguments.put(parameter.getParameterIndex(), new Argument(name, parameter));
            } else if (kind == Kind.CONTROLLER
                    && isUndecided(parameter)
                    && isPositional(parameter.nestedIfOptional().getNestedParameterType())) {
                unnamed.add(parameter);
            }
            if (parameter.hasParameterAnnotation(PathVariable.class)) {
                unclaimed.remove(nameIn(unclaimed, parameter));
            }
        }
        for (int index = 0; index < Math.min(unnamed.size(), unclaimed.size()); index++) {
            arguments.put(
                    unnamed.get(index).getParameterIndex(), new Argument(unclaimed.get(index), unnamed.get(index)));
        }
        return new RouteTarget(kind, method, handler, arguments);
    }

    /** The type that the method's signature asks for. */
    @Nullable
    Class<?> typeOf(String routeParameter) {
        for (Argument argument : arguments.values()) {
            if (argument.name().equals(routeParameter)) {
                return argument.type();
            }
        }
        return null;
    }

    /** Whether no annotation hands the parameter to one of Spring's resolvers. */
    public static boolean isUndecided(MethodParameter parameter) {
        boolean model =
                Model.class.isAssignableFrom(parameter.nestedIfOptional().getNestedParameterType());
        return Arrays.stream(parameter.getParameterAnnotations())
                .map(Annotation::annotationType)
                .allMatch(type -> type == RouteKey.class
                        || (model && type == PathVariable.class)
                        || type.getSimpleName().equals("Nullable")
                        || type.getName().startsWith("jakarta.validation.constraints."));
    }

    private static boolean isPositional(Class<?> type) {
        return Model.class.isAssignableFrom(type) || (BeanUtils.isSimpleValueType(type) && !SPRINGS_OWN.contains(type));
    }

    private static @Nullable String nameIn(List<String> routeParameters, MethodParameter parameter) {
        PathVariable variable = parameter.getParameterAnnotation(PathVariable.class);
        String name = variable != null && !variable.name().isEmpty()
                ? variable.name()
                : parameter.getParameter().getName();
        return routeParameters.stream()
                .filter(candidate -> candidate.equals(name) || candidate.equals(Str.snake(name)))
                .findFirst()
                .orElse(null);
    }

    /** How the route came to be. */
    public enum Kind {
        LAMBDA,
        CONTROLLER,
        ANNOTATED
    }

    /** A route parameter's name, and the method's parameter that takes it. */
    public record Argument(String name, MethodParameter parameter) {

        public Class<?> type() {
            return parameter.nestedIfOptional().getNestedParameterType();
        }
    }
}
