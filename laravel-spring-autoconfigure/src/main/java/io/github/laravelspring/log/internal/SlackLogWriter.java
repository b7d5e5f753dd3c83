package io.github.laravelspring.log.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.httpclient.ClientResponse;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.log.LogChannel;
import io.github.laravelspring.log.LogChannelSettings;
import io.github.laravelspring.log.LogEntry;
import io.github.laravelspring.log.LogFormatter;
import io.github.laravelspring.log.LogWriter;
import io.github.laravelspring.log.Severity;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** Posts to a Slack webhook from a thread of its own. Entries that find its queue full are dropped and counted. */
final class SlackLogWriter implements LogWriter, AutoCloseable {

    private static final Logger FALLBACK = LoggerFactory.getLogger(LogChannel.class);
    private static final int MOST_WAITING = 1000;
    private static final int LONGEST_TEXT = 3000;
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final String THREAD_NAME = "laravel-log-slack";

    private final Application application;
    private final String url;
    private final LogChannelSettings settings;
    private final AtomicLong dropped = new AtomicLong();
    private final ThreadPoolExecutor sender;

    SlackLogWriter(Application application, String url, LogChannelSettings settings) {
        this.application = application;
        this.url = url;
        this.settings = settings;
        this.sender = new ThreadPoolExecutor(
                0,
                1,
                30,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(MOST_WAITING),
                SlackLogWriter::newThread,
                (post, full) -> dropped.incrementAndGet());
    }

    @Override
    public void write(LogEntry entry, LogFormatter formatter) {
        // What a listener of the HTTP client logs about a post must not cause the next post.
        if (Thread.currentThread().getName().equals(THREAD_NAME)) {
            return;
        }
        Map<String, Object> payload = payload(entry.severity(), formatter.format(entry));
        sender.execute(application.scope().propagateTo(() -> post(payload)));
    }

    @Override
    public LogFormatter defaultFormatter() {
        return LogText::summaryWithTrace;
    }

    @Override
    public void close() {
        sender.shutdown();
        try {
            sender.awaitTermination(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        dropped.addAndGet(sender.shutdownNow().size());
        reportDropped();
    }

    private Map<String, Object> payload(Severity severity, String text) {
        String plain = Str.limit(text, LONGEST_TEXT)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        Map<String, Object> payload = new LinkedHashMap<>();
        payload.put("text", severity + ": " + plain);
        payload.put("mrkdwn", false);
        payload.put("unfurl_links", false);
        if (settings.username() != null) {
            payload.put("username", settings.username());
        }
        if (settings.emoji() != null) {
            payload.put("icon_emoji", settings.emoji());
        }
        return payload;
    }

    /** Failures are logged by type and status alone, because the URL is a secret. */
    private void post(Map<String, Object> payload) {
        try {
            ClientResponse response = Http.timeout(TIMEOUT).post(url, payload);
            if (!response.successful()) {
                FALLBACK.warn("Slack refused a log entry with status {}", response.status());
            }
        } catch (RuntimeException failure) {
            FALLBACK.warn(
                    "A log entry did not reach Slack: {}",
                    NestedExceptionUtils.getMostSpecificCause(failure)
                            .getClass()
                            .getName());
        }
        reportDropped();
    }

    private void reportDropped() {
        long count = dropped.getAndSet(0);
        if (count > 0) {
            FALLBACK.warn("{} log entries for Slack were dropped, as it did not keep up", count);
        }
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, THREAD_NAME);
        thread.setDaemon(true);
        return thread;
    }
}
