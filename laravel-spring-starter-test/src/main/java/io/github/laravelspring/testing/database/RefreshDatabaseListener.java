package io.github.laravelspring.testing.database;

import io.github.laravelspring.foundation.Application;
import org.springframework.core.Ordered;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.test.context.TestExecutionListener;

/** Carries out {@link RefreshDatabase}. Spring registers it unasked. */
final class RefreshDatabaseListener implements TestExecutionListener, Ordered {

    /** After the listener that points facades at the test's context, and before {@code @Transactional} and {@code @Sql}. */
    private static final int ORDER = 2_500;

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void beforeTestMethod(TestContext test) {
        RefreshDatabase settings =
                TestContextAnnotationUtils.findMergedAnnotation(test.getTestClass(), RefreshDatabase.class);
        if (settings != null) {
            DatabaseRefresher.of(test.getApplicationContext().getBean(Application.class))
                    .refresh(settings);
        }
    }
}
