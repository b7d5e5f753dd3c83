package io.github.laravelspring.routing;

import io.github.laravelspring.http.Middleware;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes out middleware that the class or a group brings. Global middleware stays. */
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface WithoutMiddleware {

    String[] value() default {};

    Class<? extends Middleware>[] classes() default {};
}
