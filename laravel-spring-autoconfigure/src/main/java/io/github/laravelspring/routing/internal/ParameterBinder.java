package io.github.laravelspring.routing.internal;

import io.github.laravelspring.database.RecordNotFoundException;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.Models;
import io.github.laravelspring.http.HttpResponseException;
import io.github.laravelspring.http.NotFoundHttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.support.internal.EnumValues;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** Turns route parameters into models, enums and simple values. One that names nothing ends the request with 404. */
public final class ParameterBinder {

    private final Map<String, BiFunction<RouteMatch, String, @Nullable Object>> explicit = new ConcurrentHashMap<>();
    private final Map<String, Function<String, @Nullable Object>> routeless = new ConcurrentHashMap<>();
    private final Supplier<ConversionService> conversions;

    public ParameterBinder(Supplier<ConversionService> conversions) {
        this.conversions = conversions;
    }

    void model(String parameter, Class<?> type) {
        explicit.put(parameter, (match, text) -> findModel(match, parameter, text, type));
        routeless.put(parameter, text -> convert(text, type));
    }

    void bind(String parameter, Function<String, @Nullable Object> binder) {
        explicit.put(parameter, (match, text) -> binder.apply(text));
        routeless.put(parameter, binder);
    }

    /** Binds a value that is part of no route, such as a channel's wildcard. Null when it names nothing. */
    public @Nullable Object bindAlone(String name, String text, Class<?> type) {
        try {
            Function<String, @Nullable Object> binder = routeless.get(name);
            Object bound = binder == null ? text : binder.apply(text);
            return bound == null || ClassUtils.isAssignableValue(type, bound) ? bound : convert(text, type);
        } catch (RecordNotFoundException absent) {
            return null;
        }
    }

    /** Binds, from left to right, what has a binder or a type in the action's signature. */
    public void bindAll(RouteMatch match) {
        for (String name : match.route().parameterNames()) {
            Class<?> type = match.route().target().typeOf(name);
            if (type != null || explicit.containsKey(name)) {
                Class<?> wanted = type == null ? Object.class : type;
                find(match, name, wanted);
            }
        }
    }

    public <T> T require(RouteMatch match, String name, Class<T> type) {
        Assert.isTrue(
                match.route().parameterNames().contains(name) || match.texts().containsKey(name),
                () -> "The route " + match.route().definition() + " has no parameter \"" + name + "\".");
        T value = find(match, name, type);
        if (value == null) {
            throw new NotFoundHttpException();
        }
        return value;
    }

    /** Null for an optional parameter that is absent. */
    @SuppressWarnings("unchecked")
    public <T> @Nullable T find(RouteMatch match, String name, Class<T> type) {
        String text = match.texts().get(name);
        if (text == null) {
            return null;
        }
        try {
            if (explicit.containsKey(name) && !match.bound().containsKey(name)) {
                match.bound().put(name, found(match, explicit.get(name).apply(match, text)));
            }
            Object known = match.bound().get(name);
            Object value = ClassUtils.resolvePrimitiveIfNecessary(type).isInstance(known)
                    ? known
                    : found(match, convert(match, name, text, type));
            if (known == null || value instanceof Model<?>) {
                match.bound().put(name, value);
            }
            return (T) value;
        } catch (RecordNotFoundException absent) {
            throw missing(match);
        }
    }

    private @Nullable Object convert(RouteMatch match, String name, String text, Class<?> type) {
        return Model.class.isAssignableFrom(type) ? findModel(match, name, text, type) : convert(text, type);
    }

    @SuppressWarnings("unchecked")
    private @Nullable Object convert(String text, Class<?> type) {
        if (type.isInstance(text)) {
            return text;
        }
        if (Model.class.isAssignableFrom(type)) {
            return Models.of((Class<Model<?>>) type).resolveRouteBinding(text, null, false);
        }
        if (type.isEnum()) {
            return EnumValues.find(type, text);
        }
        try {
            return conversions.get().convert(text, type);
        } catch (ConversionFailedException mismatch) {
            return null;
        }
    }

    @SuppressWarnings("unchecked")
    private @Nullable Object findModel(RouteMatch match, String name, String text, Class<?> type) {
        RouteAttributes attributes = match.route().defined().attributes();
        String column = attributes.columns.get(name);
        if (Objects.requireNonNullElse(attributes.scoped, column != null)
                && parentOf(match, name) instanceof Model<?> parent) {
            return parent.resolveChildRouteBinding(name, text, column, attributes.withTrashed);
        }
        return Models.of((Class<Model<?>>) type).resolveRouteBinding(text, column, attributes.withTrashed);
    }

    /** A lambda has no signature to tell the parent's type, and skipping the scope in silence would open the route. */
    private @Nullable Object parentOf(RouteMatch match, String name) {
        int position = match.route().parameterNames().indexOf(name);
        if (position <= 0) {
            return null;
        }
        String parent = match.route().parameterNames().get(position - 1);
        if (explicit.containsKey(parent)) {
            return find(match, parent, Object.class);
        }
        boolean unread = match.route().target().kind() == RouteTarget.Kind.LAMBDA
                && !match.bound().containsKey(parent);
        Assert.state(
                !unread,
                () ->
                        "The parameter \"%s\" is scoped to \"%s\", so read that one with its type first, or call withoutScopedBindings()."
                                .formatted(name, parent));
        return match.bound().get(parent);
    }

    private static Object found(RouteMatch match, @Nullable Object value) {
        if (value == null) {
            throw missing(match);
        }
        return value;
    }

    private static RuntimeException missing(RouteMatch match) {
        RouteAction answer = match.route().defined().attributes().missing;
        try {
            return answer == null
                    ? new NotFoundHttpException()
                    : new HttpResponseException(Response.make(answer.handle(Request.current())));
        } catch (RuntimeException failure) {
            return failure;
        } catch (Exception failure) {
            return new UndeclaredThrowableException(failure);
        }
    }
}
