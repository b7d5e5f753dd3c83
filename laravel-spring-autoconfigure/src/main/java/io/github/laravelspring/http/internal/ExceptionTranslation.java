package io.github.laravelspring.http.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.auth.AuthenticationException;
import io.github.laravelspring.auth.AuthorizationException;
import io.github.laravelspring.database.RecordNotFoundException;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.HttpResponseException;
import io.github.laravelspring.http.NotFoundHttpException;
import io.github.laravelspring.http.RenderableException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.validation.ValidationErrors;
import io.github.laravelspring.validation.ValidationException;
import jakarta.servlet.ServletException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Says what an exception of ours, of Spring's or of the application means in HTTP. */
public final class ExceptionTranslation {

    private static final String SECURITY_DENIED = "org.springframework.security.access.AccessDeniedException";

    private static final List<Class<?>> OURS = List.of(
            HttpException.class,
            HttpResponseException.class,
            ValidationException.class,
            AuthenticationException.class,
            AuthorizationException.class,
            RecordNotFoundException.class,
            RenderableException.class);

    private ExceptionTranslation() {}

    /** Whether the exception is one that the library renders from any controller. */
    public static boolean isOurs(Throwable exception) {
        return OURS.stream().anyMatch(type -> type.isInstance(exception));
    }

    /** Looks through the wrappers that reflection, the servlet API and templates put around an exception. */
    public static Throwable unwrap(Throwable exception) {
        Throwable cause = exception.getCause();
        boolean wrapper =
                exception instanceof UndeclaredThrowableException || exception.getClass() == ServletException.class;
        if (cause != null && wrapper) {
            return unwrap(cause);
        }
        Throwable root = NestedExceptionUtils.getMostSpecificCause(exception);
        return isOurs(root)
                        && !isOurs(exception)
                        && exception
                                .getClass()
                                .getName()
                                .matches("org\\.thymeleaf\\..*|io\\.github\\.laravelspring\\.(view|expression)\\..*")
                ? root
                : exception;
    }

    static boolean isExpected(Throwable exception) {
        if (exception instanceof RenderableException) {
            return exception instanceof HttpException;
        }
        HttpException http = toHttp(exception);
        return isOurs(exception)
                || (http != null && http.getStatusCode() < 500)
                || DisconnectedClientHelper.isClientDisconnectedException(exception);
    }

    static Throwable translate(Throwable exception, Request request) {
        if (exception instanceof BindException invalid) {
            return new ValidationException(ValidationErrors.of(invalid.getBindingResult()));
        }
        if (exception instanceof HandlerMethodValidationException invalid && !invalid.isForReturnValue()) {
            return new ValidationException(ValidationErrors.of(invalid));
        }
        return requireNonNullElse(toHttp(exception), exception);
    }

    private static @Nullable HttpException toHttp(Throwable exception) {
        if (exception instanceof HttpException http) {
            return http;
        }
        HttpException translated = statusOf(exception);
        if (translated != null) {
            translated.initCause(exception);
        }
        return translated;
    }

    private static @Nullable HttpException statusOf(Throwable exception) {
        if (exception instanceof RecordNotFoundException) {
            return new NotFoundHttpException();
        }
        if (exception instanceof AuthorizationException denied) {
            return HttpException.of(denied.status(), denied.status() == 404 ? "" : String.valueOf(denied.getMessage()));
        }
        if (exception instanceof ErrorResponse described) {
            String reason = exception instanceof ResponseStatusException status
                    ? requireNonNullElse(status.getReason(), "")
                    : "";
            int status = described.getStatusCode().value();
            return status == 404
                    ? new NotFoundHttpException(reason)
                    : new HttpException(status, reason, described.getHeaders().toSingleValueMap());
        }
        if (exception instanceof HttpMessageNotReadableException
                || exception instanceof MethodArgumentTypeMismatchException
                || exception instanceof MultipartException
                || exception instanceof BindException) {
            return new HttpException(400);
        }
        if (isSecurityDenial(exception)) {
            return new HttpException(403);
        }
        ResponseStatus annotated =
                AnnotatedElementUtils.findMergedAnnotation(exception.getClass(), ResponseStatus.class);
        return annotated == null ? null : HttpException.of(annotated.code().value(), annotated.reason());
    }

    public static boolean isSecurityDenial(Throwable exception) {
        return Stream.<Class<?>>iterate(exception.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getName().equals(SECURITY_DENIED));
    }
}
