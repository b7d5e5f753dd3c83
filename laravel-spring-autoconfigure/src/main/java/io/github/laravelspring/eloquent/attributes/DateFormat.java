package io.github.laravelspring.eloquent.attributes;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** How times are stored, in PHP's letters: {@code U} for Unix seconds, {@code Y-m-d H:i:s.u} for microseconds. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface DateFormat {

    String value();
}
