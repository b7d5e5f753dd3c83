package io.github.laravelspring.dashboard.autoconfigure;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.dashboard.internal.ActivityReporter;
import io.github.laravelspring.dashboard.internal.DashboardLedger;
import io.github.laravelspring.dashboard.internal.DashboardRoutes;
import io.github.laravelspring.dashboard.internal.PendingActivity;
import io.github.laravelspring.dashboard.internal.QueueDepths;
import io.github.laravelspring.dashboard.internal.QueueName;
import io.github.laravelspring.dashboard.internal.TaskRecorder;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueProperties;
import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.queue.internal.QueueEvents;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Records what queues and scheduled tasks do, and in a web application serves the pages that show it. */
@AutoConfiguration(after = LaravelQueueAutoConfiguration.class)
@ConditionalOnBooleanProperty("laravel.dashboard.enabled")
@ConditionalOnComponent({"dashboard", "queue", "cache"})
@EnableConfigurationProperties(LaravelDashboardProperties.class)
public final class LaravelDashboardAutoConfiguration {

    @Bean
    DashboardLedger laravelDashboardLedger(Application application, LaravelDashboardProperties properties) {
        String store = properties.store();
        Supplier<CacheRepository> cache = () -> store == null
                ? application.make(CacheRepository.class)
                : application.make(CacheStoreManager.class).store(store);
        if (store != null) {
            application.booted(() -> application.make(CacheStoreManager.class).store(store));
        }
        return new DashboardLedger(() -> cache.get().getStore(), application.clock());
    }

    @Bean
    QueueDepths laravelQueueDepths(QueueConnections connections, LaravelQueueProperties properties) {
        List<QueueName> configured = new ArrayList<>();
        properties
                .connectionsInUse()
                .forEach(name -> configured.add(new QueueName(name, connections.queue(name, null))));
        properties.workers().forEach((name, worker) -> {
            List<String> queues = worker.queues().isEmpty() ? List.of(name) : worker.queues();
            queues.forEach(queue -> configured.add(new QueueName(connections.name(worker.connection()), queue)));
        });
        return new QueueDepths(connections, configured);
    }

    @Bean
    ActivityReporter laravelActivityReporter(
            Application application,
            LaravelDashboardProperties properties,
            DashboardLedger ledger,
            QueueDepths depths,
            QueueEvents events) {
        return new ActivityReporter(application, properties.interval(), ledger, depths, new PendingActivity(events));
    }

    @Bean
    TaskRecorder laravelTaskRecorder(Application application, DashboardLedger ledger) {
        return new TaskRecorder(ledger, application.clock());
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnMissingBean(name = "laravelDashboardRoutes")
    DashboardRoutes laravelDashboardRoutes(Application application, LaravelDashboardProperties properties) {
        return new DashboardRoutes(application, properties.path(), properties.middleware(), properties.interval());
    }
}
