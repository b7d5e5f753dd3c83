package io.github.laravelspring.eloquent.attributes;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Where and how a model is stored, when the conventions do not fit. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Table {

    /** By default, the plural of the class's name in snake case. */
    String value() default "";

    /** The primary key's column. Its type is that of its field. */
    String key() default "id";

    /** Whether the database makes the key of a model that is saved without one. */
    boolean incrementing() default true;

    boolean timestamps() default true;

    /** See {@link DateFormat}. */
    String dateFormat() default "";
}
