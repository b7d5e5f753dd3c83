package io.github.laravelspring.routing.internal;

import io.github.laravelspring.routing.Routes;
import java.util.Arrays;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells from bean definitions alone, before any bean is made, whether an application has Laravel routes. */
public final class RouteHints {

    private RouteHints() {}

    public static boolean areRoutesDeclared(ListableBeanFactory beans) {
        return beans.getBeanNamesForType(Routes.class, true, false).length > 0
                || Arrays.stream(beans.getBeanDefinitionNames())
                        .map(name -> beans.getType(name, false))
                        .filter(type -> type != null && AnnotatedElementUtils.hasAnnotation(type, Controller.class))
                        .map(ClassUtils::getUserClass)
                        .anyMatch(type -> Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(
                                        type, ReflectionUtils.USER_DECLARED_METHODS))
                                .anyMatch(method -> ControllerAnnotations.isLaravelRoute(type, method)));
    }
}
