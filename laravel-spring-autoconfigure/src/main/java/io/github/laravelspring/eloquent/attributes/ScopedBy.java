package io.github.laravelspring.eloquent.attributes;

import io.github.laravelspring.eloquent.GlobalScope;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Global scopes of the model. They are beans, or are built from their constructors. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ScopedBy {

    Class<? extends GlobalScope>[] value();
}
