package io.github.laravelspring.queue.autoconfigure;

import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.internal.QueueEvents;
import io.github.laravelspring.queue.worker.Workers;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Reports to Actuator and Micrometer, where the application has them. */
@Configuration(proxyBeanMethods = false)
final class QueueMonitoringConfiguration {

    /** Without workers there is nothing to report, and the application's health stays as it was. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(HealthIndicator.class)
    @ConditionalOnBooleanProperty(name = "management.health.queue.enabled", matchIfMissing = true)
    @Conditional(HasWorkers.class)
    static class WorkerHealth {

        @Bean
        @ConditionalOnMissingBean(name = "queueHealthIndicator")
        HealthIndicator queueHealthIndicator(Workers workers) {
            return () -> {
                Health.Builder health = workers.all().stream()
                                .allMatch(worker -> worker.problems().isEmpty())
                        ? Health.up()
                        : Health.down();
                workers.all()
                        .forEach(worker -> health.withDetail(
                                worker.name(),
                                Map.of(
                                        "queues", worker.settings().queues(),
                                        "running", worker.runningJobs(),
                                        "abandoned", worker.abandonedJobs(),
                                        "cannot", worker.problems())));
                return health.build();
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterBinder.class)
    static class JobMetrics {

        @Bean
        MeterBinder laravelQueueMetrics(
                QueueEvents events, LaravelQueueProperties properties, ObjectProvider<QueueManager> queues) {
            return new QueueMetrics(events, properties, queues::getObject);
        }
    }

    static class HasWorkers implements Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                    .bind("laravel.queue.workers", Bindable.mapOf(String.class, Object.class))
                    .isBound();
        }
    }
}
