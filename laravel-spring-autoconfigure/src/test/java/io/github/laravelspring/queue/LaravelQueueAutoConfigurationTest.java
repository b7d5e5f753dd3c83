package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.queue.Jobs.Flaky;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import io.github.laravelspring.queue.worker.Workers;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class LaravelQueueAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelQueueAutoConfiguration.class))
            .withPropertyValues("laravel.codec.packages=io.github.laravelspring.queue")
            .withBean(Journal.class);

    @Test
    void byDefaultJobsAndBatchesRunAtOnceAndNothingStarts() {
        runner.run(context -> {
            Bus.dispatch(new Note("a"));
            Batch batch = Bus.batch(new Flaky("b", 1, 1), new Note("c")).dispatch();

            assertThat(context.getBean(Journal.class).entries()).containsExactly("a", "b1", "failed: b broke", "c");
            assertThat(batch.finished()).isTrue();
            assertThat(context.getBean(Workers.class).all()).isEmpty();
            assertThat(context).doesNotHaveBean("queueHealthIndicator");
        });
    }

    @Test
    void itCanBeSwitchedOff() {
        runner.withPropertyValues("laravel.queue.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(JobDispatcher.class));
    }

    @Test
    void itBacksOffForTheApplicationsBean() {
        FailedJobs own = Mockito.mock(FailedJobs.class);
        runner.withBean(FailedJobs.class, () -> own)
                .run(context -> assertThat(context).getBean(FailedJobs.class).isSameAs(own));
    }

    @Test
    void aDriverThatLacksItsDependencyNamesIt() {
        Map.of(
                        "database",
                        "starter-jdbc",
                        "redis",
                        "starter-data-redis",
                        "rabbitmq",
                        "starter-rabbitmq",
                        "rediss",
                        "is not among")
                .forEach((driver, cure) -> runner.withPropertyValues("laravel.queue.default=" + driver)
                        .run(context -> assertThat(context).getFailure().hasMessageContaining(cure)));
    }

    @Test
    void itWorksWithoutActuatorAndMicrometer() {
        runner.withClassLoader(new FilteredClassLoader("io.micrometer.core", "org.springframework.boot.health"))
                .withPropertyValues("laravel.queue.workers.default.concurrency=2")
                .run(context -> assertThat(context)
                        .hasSingleBean(QueueManager.class)
                        .doesNotHaveBean("queueHealthIndicator")
                        .doesNotHaveBean("laravelQueueMetrics"));
    }

    @Test
    void callbacksAndMetricsHearOfEachAttempt() {
        runner.run(context -> {
            SimpleMeterRegistry registry = new SimpleMeterRegistry();
            context.getBean(MeterBinder.class).bindTo(registry);
            Queue.before(event -> Journal.note("before"));
            Queue.after(event -> Journal.note("after"));
            Queue.failing(event -> Journal.note("failing"));

            Bus.dispatch(new Note("a"));
            assertThatThrownBy(() -> Bus.dispatch(new Flaky("b", 1, 1))).hasRootCauseMessage("b broke");

            assertThat(context.getBean(Journal.class).entries())
                    .containsExactly("before", "a", "after", "before", "b1", "failed: b broke", "failing");
            assertThat(registry.get("laravel.queue.attempts")
                            .tags("outcome", "success", "job", Note.class.getName())
                            .timer()
                            .count())
                    .isOne();
            assertThat(registry.get("laravel.queue.failed").counter().count()).isOne();
        });
    }
}
