package io.github.laravelspring.eloquent.attributes;

import io.github.laravelspring.eloquent.CastsAttributes;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The field is converted by a cast of the app's own, which needs a constructor without parameters. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface CastUsing {

    Class<? extends CastsAttributes<?>> value();
}
