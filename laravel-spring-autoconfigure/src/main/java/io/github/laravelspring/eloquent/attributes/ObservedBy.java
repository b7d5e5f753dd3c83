package io.github.laravelspring.eloquent.attributes;

import io.github.laravelspring.eloquent.ModelType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Observers of the model; see {@link ModelType#observe(Object)}. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ObservedBy {

    Class<?>[] value();
}
