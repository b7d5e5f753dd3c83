package io.github.laravelspring.routing;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how a model parameter is found, for Spring's annotated methods, whose patterns cannot say {@code {post:slug}}. */
@Documented
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface RouteKey {

    /** The column; by default the model's route key. Naming one also scopes the model to the one before it. */
    String value() default "";

    /** Whether the route's models are looked up among the related ones of the model before them. */
    boolean scoped() default false;

    /** Whether the route finds soft-deleted models. */
    boolean withTrashed() default false;
}
