package io.github.laravelspring.routing.internal;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.http.FormRequest;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.routing.HasMiddleware;
import io.github.laravelspring.routing.RouteKey;
import io.github.laravelspring.routing.WithMiddleware;
import io.github.laravelspring.routing.WithoutMiddleware;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;

/** Reads what a controller's annotations say about its routes. */
final class ControllerAnnotations {

    private static final List<Class<?>> OWN_PARAMETERS = List.of(Request.class, FormRequest.class, Model.class);

    private ControllerAnnotations() {}

    /** Whether an annotated Spring method has opted into the pipeline. */
    static boolean isLaravelRoute(Class<?> controller, Method method) {
        return HasMiddleware.class.isAssignableFrom(controller)
                || find(controller, method, WithMiddleware.class).findAny().isPresent()
                || Arrays.stream(method.getParameterTypes())
                        .anyMatch(type -> OWN_PARAMETERS.stream().anyMatch(own -> own.isAssignableFrom(type)));
    }

    static void addMiddleware(Class<?> controller, Method method, RouteAttributes attributes) {
        find(controller, method, WithMiddleware.class)
                .filter(annotation -> appliesTo(annotation, controller, method))
                .forEach(annotation -> {
                    attributes.middleware.addAll(List.of(annotation.value()));
                    attributes.middleware.addAll(List.of(annotation.classes()));
                });
        find(controller, method, WithoutMiddleware.class).forEach(annotation -> {
            attributes.excluded.addAll(List.of(annotation.value()));
            attributes.excluded.addAll(List.of(annotation.classes()));
        });
    }

    static void addBindings(RouteTarget target, RouteAttributes attributes) {
        for (RouteTarget.Argument argument : target.arguments().values()) {
            RouteKey key = argument.parameter().getParameterAnnotation(RouteKey.class);
            if (key != null) {
                attributes.withTrashed |= key.withTrashed();
                attributes.scoped = key.scoped() ? Boolean.TRUE : attributes.scoped;
                if (!key.value().isEmpty()) {
                    attributes.columns.put(argument.name(), key.value());
                }
            }
        }
    }

    /** A misspelt name would leave a method unguarded, so it is refused. */
    private static boolean appliesTo(WithMiddleware annotation, Class<?> controller, Method method) {
        List<String> only = List.of(annotation.only());
        List<String> except = List.of(annotation.except());
        Stream.concat(only.stream(), except.stream())
                .forEach(name -> Assert.isTrue(
                        ReflectionUtils.findMethod(controller, name, (Class<?>[]) null) != null,
                        () -> "@WithMiddleware names the method \"" + name + "\", which " + controller.getName()
                                + " lacks."));
        return (only.isEmpty() || only.contains(method.getName())) && !except.contains(method.getName());
    }

    /** Those of superclasses first, and the method's last. */
    private static <A extends Annotation> Stream<A> find(Class<?> controller, Method method, Class<A> type) {
        return Stream.<AnnotatedElement>of(controller, method)
                .flatMap(element ->
                        MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream(type)
                                .sorted(Comparator.comparingInt(annotation -> -annotation.getAggregateIndex()))
                                .map(MergedAnnotation::synthesize));
    }
}
