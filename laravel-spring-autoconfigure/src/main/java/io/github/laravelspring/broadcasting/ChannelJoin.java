package io.github.laravelspring.broadcasting;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.Lambdas;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * A lambda or a channel class, as one thing to call.
 *
 * @param parameters the type of the user, then those of the wildcards
 */
record ChannelJoin(String name, List<Class<?>> parameters, Function<Object[], @Nullable Object> call) {

    static ChannelJoin of(ChannelCallback lambda) {
        List<Class<?>> parameters = Lambdas.parameterTypes(lambda);
        Method join = joinOf(lambda.getClass());
        return new ChannelJoin(
                "Closure in " + lambda.getClass().getNestHost().getName(),
                parameters,
                arguments -> ReflectionUtils.invokeMethod(join, lambda, arguments));
    }

    static ChannelJoin of(Application application, Class<?> channelClass) {
        Method join = joinOf(channelClass);
        return new ChannelJoin(
                channelClass.getName(),
                List.of(join.getParameterTypes()),
                arguments -> ReflectionUtils.invokeMethod(join, application.make(channelClass), arguments));
    }

    private static Method joinOf(Class<?> type) {
        Method[] candidates = ReflectionUtils.getUniqueDeclaredMethods(
                type,
                method -> method.getName().equals("join") && method.getParameterCount() > 0 && !method.isBridge());
        if (candidates.length != 1) {
            throw new MisconfigurationException(
                    type.getName() + " cannot authorize a channel.",
                    "Give it one method named join, whose first parameter is the user.");
        }
        ReflectionUtils.makeAccessible(candidates[0]);
        return candidates[0];
    }
}
