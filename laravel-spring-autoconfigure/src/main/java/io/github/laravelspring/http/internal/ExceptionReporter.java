package io.github.laravelspring.http.internal;

import static java.util.Objects.requireNonNullElseGet;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.ReportableException;
import io.github.laravelspring.log.LogManager;
import io.github.laravelspring.log.Severity;
import io.github.laravelspring.log.internal.EscapedThrowable;
import io.github.laravelspring.log.internal.LogText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The logging half of {@link Exceptions}. */
abstract class ExceptionReporter implements Exceptions {

    private static final Logger LOG = LoggerFactory.getLogger(Exceptions.class);

    private final List<Predicate<Throwable>> callbacks = new CopyOnWriteArrayList<>();
    private final Set<Class<?>> ignored = ConcurrentHashMap.newKeySet();
    private final Set<Class<?>> unignored = ConcurrentHashMap.newKeySet();
    private final Map<Class<?>, Severity> levels = new ConcurrentHashMap<>();
    private final List<Supplier<Map<String, ?>>> contexts = new CopyOnWriteArrayList<>();

    /** Whether the exception is an answer to the client, not a fault of the application. */
    abstract boolean isExpected(Throwable exception);

    @Override
    public <E extends Throwable> Exceptions.Reporter reportable(Class<E> type, Consumer<E> callback) {
        AtomicBoolean stops = new AtomicBoolean();
        callbacks.add(exception -> {
            if (!type.isInstance(exception)) {
                return false;
            }
            callback.accept(type.cast(exception));
            return stops.get();
        });
        return () -> stops.set(true);
    }

    @Override
    public void dontReport(Class<? extends Throwable> type) {
        ignored.add(type);
    }

    @Override
    public void stopIgnoring(Class<? extends Throwable> type) {
        ignored.remove(type);
        unignored.add(type);
    }

    @Override
    public void level(Class<? extends Throwable> type, Severity level) {
        levels.put(type, level);
    }

    @Override
    public void context(Supplier<Map<String, ?>> facts) {
        contexts.add(facts);
    }

    @Override
    public void report(Throwable exception) {
        if (isAnyOf(ignored, exception) || (isExpected(exception) && !isAnyOf(unignored, exception))) {
            return;
        }
        try {
            boolean handled = exception instanceof ReportableException reportable && reportable.report();
            if (!handled && callbacks.stream().noneMatch(callback -> callback.test(exception))) {
                log(exception, contextOf(exception));
            }
        } catch (RuntimeException failure) {
            log(exception, Map.of());
            LOG.error("Reporting that exception failed", failure);
        }
    }

    private void log(Throwable exception, Map<String, Object> context) {
        Optional<LogManager> channels = App.find().flatMap(application -> application.find(LogManager.class));
        if (channels.isEmpty()) {
            LOG.error("{}", LogText.escape(exception + " " + context), EscapedThrowable.of(exception));
            return;
        }
        Map<String, Object> withException = new LinkedHashMap<>(Map.of("exception", exception));
        context.forEach(withException::putIfAbsent);
        channels.get().channel().log(levelOf(exception.getClass()), exception.toString(), withException);
    }

    private Severity levelOf(@Nullable Class<?> type) {
        return type == null
                ? Severity.ERROR
                : requireNonNullElseGet(levels.get(type), () -> levelOf(type.getSuperclass()));
    }

    private Map<String, Object> contextOf(Throwable exception) {
        Map<String, Object> context = new LinkedHashMap<>();
        contexts.forEach(facts -> context.putAll(facts.get()));
        if (exception instanceof ReportableException reportable) {
            context.putAll(reportable.context());
        }
        return context;
    }

    private static boolean isAnyOf(Set<Class<?>> types, Throwable exception) {
        return types.stream().anyMatch(type -> type.isInstance(exception));
    }
}
