package io.github.laravelspring.queue.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.slf4j.MDC;
import org.springframework.util.ClassUtils;

/** The scope of one attempt, with the locale and log context that the job was dispatched in. */
public final class JobScope implements AutoCloseable {

    private static final boolean HAS_MDC = ClassUtils.isPresent("org.slf4j.MDC", JobScope.class.getClassLoader());

    private final ExecutionScope scope;
    private final Map<String, String> outerLogContext = logContext();

    public JobScope(Application application, JobPayload.Origin origin) {
        this.scope = application.openScope();
        setLogContext(origin.log());
        String locale = origin.locale();
        if (locale != null && !locale.equals(application.getLocale())) {
            try {
                application.setLocale(locale);
            } catch (IllegalArgumentException malformed) {
                LogFactory.getLog(JobScope.class).warn("A job's locale is malformed, so it runs in the default one.");
            }
        }
    }

    static JobPayload.Origin capture(Application application) {
        return new JobPayload.Origin(application.getLocale(), logContext());
    }

    @Override
    public void close() {
        scope.close();
        setLogContext(outerLogContext);
    }

    private static Map<String, String> logContext() {
        return HAS_MDC ? requireNonNullElse(MDC.getCopyOfContextMap(), Map.of()) : Map.of();
    }

    private static void setLogContext(Map<String, String> values) {
        if (HAS_MDC) {
            MDC.clear();
            values.forEach(MDC::put);
        }
    }
}
