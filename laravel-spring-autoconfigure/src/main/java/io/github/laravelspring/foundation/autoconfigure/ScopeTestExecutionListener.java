package io.github.laravelspring.foundation.autoconfigure;

import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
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
    public void beforeTestMethod(TestContext test) {
        if (test.hasApplicationContext()) {
            test.getApplicationContext()
                    .getBeanProvider(SpringBackedApplication.class)
                    .ifUnique(application ->
                            test.setAttribute(SCOPE, new OpenScope(application, application.openScope())));
        }
    }

    @Override
    public void afterTestMethod(TestContext test) {
        if (test.removeAttribute(SCOPE) instanceof OpenScope open) {
            open.scope().close();
            open.application().resetAfterTest();
        }
    }

    private record OpenScope(SpringBackedApplication application, ExecutionScope scope) {}
}
