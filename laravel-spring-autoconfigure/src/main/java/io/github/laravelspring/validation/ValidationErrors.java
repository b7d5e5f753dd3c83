package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.validation.internal.MessageLines;
import io.github.laravelspring.validation.internal.ViolationConverter;
import io.github.laravelspring.validation.internal.Wording;
import jakarta.validation.ConstraintViolation;
import java.util.Collection;
import org.springframework.validation.Errors;
import org.springframework.validation.method.MethodValidationResult;

/**
 * Puts the failures that Spring and Jakarta Validation find into an error bag. {@code lines[0].sku} becomes
 * {@code lines.0.sku}, and a standard constraint with no message of its own gets that of the matching rule.
 */
public final class ValidationErrors {

    private ValidationErrors() {}

    /** From a {@code BindingResult}. An error of the whole object is kept under the object's name. */
    public static MessageBag of(Errors errors) {
        return converter().addAll(errors).bag();
    }

    public static MessageBag of(MethodValidationResult result) {
        return converter().addAll(result).bag();
    }

    public static MessageBag of(Collection<? extends ConstraintViolation<?>> violations) {
        ViolationConverter converter = converter();
        violations.forEach(converter::add);
        return converter.bag();
    }

    private static ViolationConverter converter() {
        return new ViolationConverter(new Wording(Facade.root(MessageLines.class)));
    }
}
