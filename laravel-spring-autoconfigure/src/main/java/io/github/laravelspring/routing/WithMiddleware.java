package io.github.laravelspring.routing;

import io.github.laravelspring.http.Middleware;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a controller or one of its methods behind middleware. Even with none listed, it makes them Laravel routes. */
@Documented
@Repeatable(WithMiddleware.Several.class)
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface WithMiddleware {

    /** Aliases and groups, such as {@code "web"} and {@code "throttle:10,1"}. */
    String[] value() default {};

    Class<? extends Middleware>[] classes() default {};

    /** On a class: the methods that it applies to. */
    String[] only() default {};

    /** On a class: the methods that it spares. */
    String[] except() default {};

    /** Holds repeated annotations. */
    @Documented
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @interface Several {
        WithMiddleware[] value();
    }
}
