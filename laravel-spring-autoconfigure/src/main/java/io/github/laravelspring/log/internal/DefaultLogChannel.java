package io.github.laravelspring.log.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.log.LogChannel;
import io.github.laravelspring.log.LogEntry;
import io.github.laravelspring.log.LogHandler;
import io.github.laravelspring.log.LogProcessor;
import io.github.laravelspring.log.Severity;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Builds entries and hands them to its handlers. */
final class DefaultLogChannel implements LogChannel {

    private static final Logger FALLBACK = LoggerFactory.getLogger(LogChannel.class);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w.-]+)}");

    private final Application application;
    private final String name;
    private final List<LogHandler> handlers;
    private final List<LogProcessor> processors = new CopyOnWriteArrayList<>();
    private final ScopeKey<Map<String, @Nullable Object>> ownContext = ScopeKey.named("channel's log context");

    DefaultLogChannel(Application application, String name, List<LogHandler> handlers) {
        this.application = application;
        this.name = name;
        this.handlers = List.copyOf(handlers);
    }

    /** A channel with its members' handlers and processors, each once. */
    static DefaultLogChannel stack(Application application, String name, List<LogChannel> members) {
        List<LogHandler> handlers = members.stream()
                .flatMap(member -> member.getHandlers().stream())
                .distinct()
                .toList();
        DefaultLogChannel stack = new DefaultLogChannel(application, name, handlers);
        members.stream()
                .filter(DefaultLogChannel.class::isInstance)
                .flatMap(member -> ((DefaultLogChannel) member).processors.stream())
                .distinct()
                .forEach(stack::pushProcessor);
        return stack;
    }

    @Override
    public void log(Severity severity, String message, Map<String, ?> context) {
        if (handlers.stream().noneMatch(handler -> handler.accepts(severity))) {
            return;
        }
        LogEntry entry = entry(severity, message, context);
        try {
            for (LogProcessor processor : processors) {
                entry = processor.process(entry);
            }
        } catch (RuntimeException failure) {
            // The entry may be unredacted, so it is not written anywhere.
            FALLBACK.error("A log processor failed, and its entry was dropped", EscapedThrowable.of(failure));
            return;
        }
        write(withPlaceholdersFilled(entry));
    }

    @Override
    public LogChannel withContext(Map<String, ?> context) {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(ownContext());
        merged.putAll(context);
        application.scope().put(ownContext, merged);
        return this;
    }

    @Override
    public LogChannel withoutContext() {
        application.scope().put(ownContext, Map.of());
        return this;
    }

    @Override
    public List<LogHandler> getHandlers() {
        return handlers;
    }

    @Override
    public void pushProcessor(LogProcessor processor) {
        processors.add(processor);
    }

    private Map<String, @Nullable Object> ownContext() {
        return Objects.requireNonNullElse(application.scope().get(ownContext), Map.of());
    }

    private LogEntry entry(Severity severity, String message, Map<String, ?> given) {
        Map<String, @Nullable Object> context =
                new LinkedHashMap<>(Objects.requireNonNullElse(MDC.getCopyOfContextMap(), Map.of()));
        context.putAll(SharedContext.of(application.scope()).values());
        context.putAll(ownContext());
        Throwable exception = null;
        for (Map.Entry<String, ?> value : given.entrySet()) {
            if (exception == null && value.getValue() instanceof Throwable thrown) {
                exception = thrown;
            } else {
                context.put(value.getKey(), value.getValue());
            }
        }
        return new LogEntry(
                ZonedDateTime.now(application.clock()), name, severity, String.valueOf(message), context, exception);
    }

    /** Runs after the processors, so that a value which they redact is redacted in the message too. */
    private static LogEntry withPlaceholdersFilled(LogEntry entry) {
        Map<String, @Nullable Object> context = entry.context();
        String message = PLACEHOLDER
                .matcher(entry.message())
                .replaceAll(found -> Matcher.quoteReplacement(
                        context.containsKey(found.group(1))
                                ? LogText.text(context.get(found.group(1)))
                                : found.group()));
        return new LogEntry(entry.time(), entry.channel(), entry.severity(), message, context, entry.exception());
    }

    private void write(LogEntry entry) {
        for (LogHandler handler : handlers) {
            if (handler.accepts(entry.severity()) && tryToWrite(handler, entry) && !handler.bubbles()) {
                return;
            }
        }
    }

    private static boolean tryToWrite(LogHandler handler, LogEntry entry) {
        try {
            handler.handle(entry);
            return true;
        } catch (IOException | RuntimeException failure) {
            FALLBACK.error(
                    "A log channel failed with {} on this entry: {}",
                    LogText.escape(failure.toString()),
                    LogText.indent(LogText.line(entry)));
            return false;
        }
    }
}
