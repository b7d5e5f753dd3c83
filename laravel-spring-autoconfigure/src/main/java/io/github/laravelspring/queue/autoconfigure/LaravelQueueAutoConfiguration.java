package io.github.laravelspring.queue.autoconfigure;

import io.github.laravelspring.database.autoconfigure.LaravelDatabaseAutoConfiguration;
import io.github.laravelspring.events.internal.ListenerQueueing;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.internal.MaintenanceMode;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.JobDispatcher;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.console.QueueCommands;
import io.github.laravelspring.queue.internal.AfterResponse;
import io.github.laravelspring.queue.internal.BatchStore;
import io.github.laravelspring.queue.internal.Batches;
import io.github.laravelspring.queue.internal.DefaultJobDispatcher;
import io.github.laravelspring.queue.internal.DefaultQueueManager;
import io.github.laravelspring.queue.internal.JobCodec;
import io.github.laravelspring.queue.internal.JobHandlers;
import io.github.laravelspring.queue.internal.JobRunner;
import io.github.laravelspring.queue.internal.ListenerJob;
import io.github.laravelspring.queue.internal.ModelReferences;
import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.queue.internal.QueueEvents;
import io.github.laravelspring.queue.worker.WorkerServices;
import io.github.laravelspring.queue.worker.Workers;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Sets up {@code Bus} and {@code Queue}. It starts only the workers that the settings list. */
@AutoConfiguration(after = {LaravelFoundationAutoConfiguration.class, LaravelDatabaseAutoConfiguration.class})
@ConditionalOnComponent("queue")
@EnableConfigurationProperties(LaravelQueueProperties.class)
@Import({QueueStoresConfiguration.class, QueueStoredTypes.class, QueueMonitoringConfiguration.class, QueueCommands.class
})
public final class LaravelQueueAutoConfiguration {

    private static final Log LOG = LogFactory.getLog(LaravelQueueAutoConfiguration.class);

    @Bean
    @ConditionalOnMissingBean
    QueueManager laravelQueueManager(
            Application application,
            QueueConnections connections,
            JobCodec codec,
            JobHandlers handlers,
            JobRunner runner,
            QueueEvents events) {
        return new DefaultQueueManager(application, connections, codec, handlers, runner, events);
    }

    @Bean
    @ConditionalOnMissingBean
    JobDispatcher laravelJobDispatcher(
            QueueManager queues, Batches batches, JobRunner runner, JobHandlers handlers, AfterResponse afterResponse) {
        return new DefaultJobDispatcher(queues, batches, runner, handlers, afterResponse);
    }

    @Bean
    JobCodec laravelJobCodec(Application application, ValueCodec codec, ObjectProvider<QueueTables> tables) {
        return new JobCodec(application, tables.getIfAvailable() == null ? codec : ModelReferences.addTo(codec));
    }

    @Bean
    ListenerQueueing laravelListenerQueueing() {
        return ListenerJob::offer;
    }

    @Bean
    JobHandlers laravelJobHandlers(Application application) {
        return new JobHandlers(application);
    }

    @Bean
    QueueEvents laravelQueueEvents(Application application) {
        return new QueueEvents(
                application,
                failure -> application
                        .find(Exceptions.class)
                        .ifPresentOrElse(
                                exceptions -> exceptions.report(failure),
                                () -> LOG.error("A job threw an exception.", failure)));
    }

    @Bean
    AfterResponse laravelAfterResponse(QueueEvents events) {
        return new AfterResponse(events);
    }

    @Bean
    Batches laravelBatches(
            Application application,
            QueueConnections connections,
            BatchStore store,
            JobCodec codec,
            QueueEvents events) {
        return new Batches(application, connections, store, codec, events);
    }

    @Bean
    JobRunner laravelJobRunner(
            Application application,
            QueueConnections connections,
            JobCodec codec,
            JobHandlers handlers,
            Batches batches,
            QueueEvents events) {
        return new JobRunner(application, connections, codec, handlers, batches, events);
    }

    @Bean
    WorkerServices laravelWorkerServices(
            Application application,
            QueueConnections connections,
            JobRunner runner,
            FailedJobs failedJobs,
            QueueEvents events) {
        return new WorkerServices(application, connections, runner, failedJobs, events);
    }

    @Bean
    Workers laravelWorkers(
            WorkerServices services,
            LaravelQueueProperties properties,
            AfterResponse afterResponse,
            ObjectProvider<MaintenanceMode> maintenance) {
        boolean starts = properties.startWorkers() && !services.application().runningInConsole();
        MaintenanceMode mode = maintenance.getIfAvailable();
        return new Workers(
                services,
                starts ? properties.workers() : Map.of(),
                properties.shutdownTimeout(),
                () -> mode != null && mode.isActive(),
                afterResponse);
    }
}
