package io.github.laravelspring.validation;

import io.github.laravelspring.validation.internal.RulesConstraintValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Laravel's rules on a record component, field, getter or parameter. It is read by {@link Validator#validate(Class)},
 * and is also a Jakarta constraint, under which a null value counts as an absent field.
 *
 * <pre>{@code
 * record SignUp(@Rules("required|email|unique:users") String email, List<@Rules("alpha_dash") String> tags) {}
 * }</pre>
 */
@Documented
@Constraint(validatedBy = RulesConstraintValidator.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Rules {

    /** One string of rules joined by {@code |}, or one string for each rule, which may then contain {@code |}. */
    String[] value() default {};

    /** Rules of your own, which come from the container and run after the others. */
    Class<? extends ValidationRule>[] using() default {};

    /** Replaces the message of every rule. */
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
