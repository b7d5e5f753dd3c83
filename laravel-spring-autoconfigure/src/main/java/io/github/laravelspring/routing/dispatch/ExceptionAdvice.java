package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.internal.ExceptionTranslation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.servlet.ModelAndView;

/** The application's {@code @ExceptionHandler} methods, which come before the library's rendering. */
public final class ExceptionAdvice {

    private final SpringMvc spring;
    private final Map<Class<?>, ExceptionHandlerMethodResolver> controllers = new ConcurrentHashMap<>();

    public ExceptionAdvice(SpringMvc spring) {
        this.spring = spring;
    }

    /** A handler of all exceptions was not written for the library's, and would turn a failed validation into a fault. */
    boolean claims(@Nullable Object handler, Exception exception) {
        Class<?> controller = handler instanceof HandlerMethod method ? method.getBeanType() : null;
        Stream<ExceptionHandlerMethodResolver> local = Stream.ofNullable(controller)
                .map(type -> controllers.computeIfAbsent(type, ExceptionHandlerMethodResolver::new));
        Stream<ExceptionHandlerMethodResolver> global = spring.advice().stream()
                .flatMap(resolver -> resolver.getExceptionHandlerAdviceCache().entrySet().stream())
                .filter(entry -> entry.getKey().isApplicableToBeanType(controller))
                .map(Map.Entry::getValue);
        return Stream.concat(local, global)
                .filter(methods -> methods.resolveMethod(exception) != null)
                .findFirst()
                .filter(methods -> !isOurs(handler, exception)
                        || !Objects.equals(
                                methods.resolveMethod(exception),
                                methods.resolveMethodByExceptionType(RuntimeException.class)))
                .isPresent();
    }

    /** Null when the handler passed the exception on. */
    @Nullable
    ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler, Exception exception) {
        return spring.advice().stream()
                .map(resolver -> resolver.resolveException(request, response, handler, exception))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static boolean isOurs(@Nullable Object handler, Exception exception) {
        boolean invalid = exception instanceof BindException || exception instanceof HandlerMethodValidationException;
        return ExceptionTranslation.isOurs(exception) || (invalid && handler instanceof RoutedHandler);
    }
}
