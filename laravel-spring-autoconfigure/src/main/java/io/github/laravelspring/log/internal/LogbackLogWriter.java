package io.github.laravelspring.log.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.status.Status;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.log.Log;
import io.github.laravelspring.log.LogEntry;
import io.github.laravelspring.log.LogFormatter;
import io.github.laravelspring.log.LogWriter;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Map;
import org.slf4j.MDC;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;

/** Writes to any Logback appender, in a Logback context of its own. */
final class LogbackLogWriter implements LogWriter, AutoCloseable {

    private final LoggerContext context = new LoggerContext();
    private final Appender<ILoggingEvent> appender;

    private LogbackLogWriter(Appender<ILoggingEvent> appender, Map<String, String> properties) {
        this.appender = appender;
        context.setMDCAdapter(MDC.getMDCAdapter());
        appender.setContext(context);
        appender.setName(appender.getClass().getSimpleName());
        BeanWrapper bean = PropertyAccessorFactory.forBeanPropertyAccess(appender);
        properties.forEach((name, value) -> bean.setPropertyValue(Str.camel(name), value));
        if (appender instanceof OutputStreamAppender<ILoggingEvent> stream && stream.getEncoder() == null) {
            stream.setEncoder(encoder());
        }
        appender.start();
        if (!appender.isStarted()) {
            List<String> reasons = context.getStatusManager().getCopyOfStatusList().stream()
                    .map(Status::getMessage)
                    .toList();
            throw new MisconfigurationException(
                    "The appender " + appender.getName() + " did not start: " + reasons + ".",
                    "Correct the channel's \"with\" properties.");
        }
    }

    @SuppressWarnings("unchecked")
    static LogWriter create(Application application, Class<?> type, Map<String, String> properties) {
        return new LogbackLogWriter(DefaultLogManager.make(application, type, Appender.class), properties);
    }

    @Override
    public void write(LogEntry entry, LogFormatter formatter) {
        Level level = Level.convertAnSLF4JLevel(Slf4jLogWriter.level(entry.severity()));
        Throwable exception = entry.exception() == null ? null : EscapedThrowable.of(entry.exception());
        LoggingEvent event = new LoggingEvent(
                Log.class.getName(),
                context.getLogger(entry.channel()),
                level,
                formatter.format(entry),
                exception,
                null);
        event.setInstant(entry.time().toInstant());
        appender.doAppend(event);
    }

    @Override
    public LogFormatter defaultFormatter() {
        return appender instanceof OutputStreamAppender ? LogFormatter.line() : LogText::summary;
    }

    @Override
    public void close() {
        appender.stop();
        context.stop();
    }

    private PatternLayoutEncoder encoder() {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setCharset(UTF_8);
        encoder.setPattern("%msg%n%nopex");
        encoder.start();
        return encoder;
    }
}
