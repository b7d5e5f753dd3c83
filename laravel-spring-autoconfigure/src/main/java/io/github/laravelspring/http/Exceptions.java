package io.github.laravelspring.http;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.log.Severity;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Logs exceptions and turns them into responses. Take it as a parameter of a provider's {@code boot} to set it up. */
@Swappable
public interface Exceptions {

    /** Calls back before the usual log entry. */
    <E extends Throwable> Reporter reportable(Class<E> type, Consumer<E> callback);

    /** The callback's result is the response, unless it is null. */
    <E extends Throwable> void renderable(Class<E> type, BiFunction<E, Request, @Nullable Object> callback);

    void dontReport(Class<? extends Throwable> type);

    /** Logs a type that is ignored by default, such as {@link HttpException}. */
    void stopIgnoring(Class<? extends Throwable> type);

    void level(Class<? extends Throwable> type, Severity level);

    /** Adds facts to every exception's log entry, beside the user's id. */
    void context(Supplier<Map<String, ?>> facts);

    void report(Throwable exception);

    Response render(Request request, Throwable exception);

    /** A registered {@link #reportable} callback. */
    interface Reporter {

        /** Makes the callback replace the usual log entry. */
        void stop();
    }
}
