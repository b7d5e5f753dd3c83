package io.github.laravelspring.foundation.autoconfigure;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;

/** Matches unless {@code laravel.<component>.enabled} or {@code laravel.app.enabled} is false. */
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Conditional(OnComponentCondition.class)
public @interface ConditionalOnComponent {

    /** The component's name, followed by those that it cannot work without. */
    String[] value();
}
