package io.github.laravelspring.routing;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.internal.Lambdas;
import io.github.laravelspring.http.Request;
import java.lang.invoke.SerializedLambda;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A controller's method as a route's action. That it exists is checked at start-up. */
public record ControllerAction(Class<?> controller, String method) implements RouteAction {

    /** The method {@code invoke} of a controller with one action. */
    public static ControllerAction of(Class<?> invokable) {
        return new ControllerAction(invokable, "invoke");
    }

    /** What the helper {@code handler(TicketController::show)} calls. */
    public static ControllerAction of(MethodReference reference) {
        SerializedLambda lambda = Lambdas.describe(reference);
        Assert.isTrue(
                !lambda.getImplMethodName().startsWith("lambda$") && lambda.getCapturedArgCount() == 0,
                "handler() takes a reference such as TicketController::show, to a method that is not private and has no varargs.");
        return new ControllerAction(Lambdas.parameterTypes(reference).get(0), lambda.getImplMethodName());
    }

    /** Calls the method outside a route, with its other parameters from the container. */
    @Override
    public @Nullable Object handle(Request request) {
        return App.call(App.make(controller), method, request);
    }

    @Override
    public String toString() {
        return controller.getName() + "#" + method;
    }
}
