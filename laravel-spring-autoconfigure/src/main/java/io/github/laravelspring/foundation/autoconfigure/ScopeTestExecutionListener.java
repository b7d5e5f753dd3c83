package io.github.laravelspring.foundation.autoconfigure;

import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.internal.Applications;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestExecutionListener;

/** Points facades at the running test's own context, and ends the test's fakes with it. Spring registers it unasked. */
public final class ScopeTestExecutionListener implements TestExecutionListener, Ordered {

    /** After the listener that rebuilds a dirtied context, and before those that start transactions or run scripts. */
    private static final int ORDER = 2_100;

    private static final String SCOPE = ScopeTestExecutionListener.class.getName();

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void beforeTestClass(TestContext test) {
        applicationOf(test).ifPresent(Applications::prefer);
    }

    /** Threads that the test starts, such as Awaitility's, are bound to no application and get the preferred one. */
    @Override
    public void beforeTestMethod(TestContext test) {
        applicationOf(test).ifPresent(application -> {
            Applications.prefer(application);
            test.setAttribute(SCOPE, new OpenScope(application, application.openScope()));
        });
    }

    @Override
    public void afterTestMethod(TestContext test) {
        if (test.removeAttribute(SCOPE) instanceof OpenScope open) {
            open.scope().close();
            open.application().resetAfterTest();
        }
    }

    private static Optional<SpringBackedApplication> applicationOf(TestContext test) {
        if (!test.hasApplicationContext()) {
            return Optional.empty();
        }
        return Optional.ofNullable(test.getApplicationContext()
                .getBeanProvider(SpringBackedApplication.class)
                .getIfUnique());
    }

    private record OpenScope(SpringBackedApplication application, ExecutionScope scope) {}
}
