package io.github.laravelspring.foundation;

import static io.github.laravelspring.foundation.FoundationApps.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.core.task.TaskDecorator;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

class ExecutionScopeTest {

    private static final ScopeKey<String> TENANT = ScopeKey.named("tenant");
    private static final ScopeKey<String> TRACE = ScopeKey.isolated("trace");

    static class Basket {
        private final List<String> items = new ArrayList<>();

        List<String> items() {
            return items;
        }
    }

    record Receipt() {}

    record Till(Basket basket) {}

    record Printer(Receipt receipt) {}

    static class ShopProvider extends ServiceProvider {
        @Override
        public void register() {
            App.scoped(Basket.class, Basket.class);
            App.scoped(Receipt.class, Receipt.class);
        }
    }

    @EnableAsync
    static class Courier {
        @Async
        CompletableFuture<String> deliver() {
            String seen = App.getLocale() + " " + App.current().scope().get(TRACE);
            App.setLocale("de");
            return CompletableFuture.completedFuture(seen);
        }
    }

    @Test
    void aNestedScopeInheritsNamedValuesAndGivesNoneBack() {
        RUNNER.run(context -> {
            try (ExecutionScope outer = App.current().openScope()) {
                outer.put(TENANT, "acme");
                outer.put(TRACE, "t1");
                try (ExecutionScope inner = App.current().openScope()) {
                    assertThat(inner.get(TENANT)).isEqualTo("acme");
                    assertThat(inner.get(TRACE)).isNull();
                    inner.put(TENANT, "other");
                }
                assertThat(App.current().scope().get(TENANT)).isEqualTo("acme");
            }
            assertThat(App.current().scope().get(TENANT)).isNull();
        });
    }

    @Test
    void closingEndsForgottenInnerScopesAndClosingAgainEndsNothing() {
        RUNNER.run(context -> {
            ExecutionScope outer = App.current().openScope();
            App.current().openScope().put(TENANT, "forgotten");
            outer.close();
            assertThat(App.current().scope().get(TENANT)).isNull();

            try (ExecutionScope later = App.current().openScope()) {
                outer.close();
                assertThat(App.current().scope()).isSameAs(later);
            }
        });
    }

    @Test
    void aScopedBindingLastsForOneScopeEvenInsideASingleton() {
        RUNNER.withBean(ShopProvider.class).withBean(Till.class).run(context -> {
            for (String item : List.of("tea", "milk")) {
                try (ExecutionScope scope = App.current().openScope()) {
                    context.getBean(Till.class).basket().items().add(item);

                    assertThat(App.make(Basket.class).items()).containsExactly(item);
                }
            }
        });
    }

    @Test
    void aSingletonCannotKeepAScopedRecord() {
        RUNNER.withBean(ShopProvider.class)
                .withBean(Printer.class)
                .run(context ->
                        assertThat(context).getFailure().rootCause().hasMessageContaining("ObjectProvider<Receipt>"));
    }

    @Test
    void asyncWorkGetsACopyAndLeavesItsThreadClean() {
        RUNNER.withConfiguration(AutoConfigurations.of(TaskExecutionAutoConfiguration.class))
                .withPropertyValues("spring.task.execution.pool.core-size=1")
                .withBean(Courier.class)
                .run(context -> {
                    Courier courier = context.getBean(Courier.class);
                    try (ExecutionScope scope = App.current().openScope()) {
                        App.setLocale("zh_TW");
                        scope.put(TRACE, "t1");

                        assertThat(courier.deliver().get()).isEqualTo("zh_TW t1");
                        assertThat(App.getLocale()).isEqualTo("zh_TW");
                    }
                    assertThat(courier.deliver().get()).isEqualTo("en null");
                });
    }

    @Test
    void theAppsOwnTaskDecoratorStillRuns() {
        AtomicBoolean decorated = new AtomicBoolean();
        TaskDecorator own = task -> {
            decorated.set(true);
            return task;
        };
        RUNNER.withConfiguration(AutoConfigurations.of(TaskExecutionAutoConfiguration.class))
                .withBean(TaskDecorator.class, () -> own)
                .withBean(Courier.class)
                .run(context -> {
                    try (ExecutionScope scope = App.current().openScope()) {
                        scope.put(TRACE, "t1");
                        assertThat(context.getBean(Courier.class).deliver().get())
                                .isEqualTo("en t1");
                    }
                    assertThat(decorated).isTrue();
                    assertThat(context.getBean(TaskDecorator.class)).isSameAs(own);
                });
    }

    @Test
    void everyRequestHasAScopeThatEndsEvenWhenItFails() {
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(LaravelFoundationAutoConfiguration.class))
                .run(context -> {
                    Filter filter =
                            context.getBean(FilterRegistrationBean.class).getFilter();
                    FilterChain failing = (request, response) -> {
                        App.setLocale("fr");
                        throw new ServletException(App.getLocale());
                    };

                    assertThatThrownBy(() -> filter.doFilter(
                                    new MockHttpServletRequest(), new MockHttpServletResponse(), failing))
                            .hasMessage("fr");
                    assertThat(App.getLocale()).isEqualTo("en");
                });
    }

    @Test
    void aLocaleSetOutsideAnyScopeIsTheDefaultAndCannotBeAPath() {
        RUNNER.run(context -> {
            App.setLocale("nl");

            try (ExecutionScope scope = App.current().openScope()) {
                assertThat(App.isLocale("nl")).isTrue();
            }
            assertThatIllegalArgumentException().isThrownBy(() -> App.setLocale("../secrets"));
        });
    }
}
