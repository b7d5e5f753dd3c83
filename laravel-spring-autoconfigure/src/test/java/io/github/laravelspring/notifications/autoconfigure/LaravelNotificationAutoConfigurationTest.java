package io.github.laravelspring.notifications.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.github.laravelspring.database.migration.ComponentTables;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.notifications.Notifier;
import io.github.laravelspring.notifications.fixtures.Contact;
import io.github.laravelspring.notifications.fixtures.InvoicePaid;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class LaravelNotificationAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelNotificationAutoConfiguration.class));

    @Test
    void byDefaultThereIsANotifierAndNoTable() {
        runner.run(context -> {
            assertThat(context).hasBean("laravelNotifier");
            assertThat(context.getBean(ComponentTables.class).tables()).isEmpty();
        });
    }

    @Test
    void canBeSwitchedOff() {
        runner.withPropertyValues("laravel.notifications.enabled=false")
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(Notifier.class));
    }

    @Test
    void backsOffForTheUsersNotifier() {
        runner.withBean(Notifier.class, () -> mock(Notifier.class))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean("laravelNotifier"));
    }

    @Test
    void theDatabaseChannelNamesItsDependency() {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.jdbc"))
                .run(context -> assertThatThrownBy(
                                () -> new Contact(1, null, null).notify(new InvoicePaid("x", "database")))
                        .hasMessageContaining("spring-boot-starter-jdbc"));
    }
}
