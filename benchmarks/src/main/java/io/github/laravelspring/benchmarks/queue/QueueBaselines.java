package io.github.laravelspring.benchmarks.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.github.laravelspring.database.DB;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.amqp.rabbit.listener.SimpleMessageListenerContainer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.redis.connection.RedisListCommands.Direction;
import org.springframework.data.redis.core.ListOperations;
import org.springframework.data.redis.core.StringRedisTemplate;
import tools.jackson.databind.json.JsonMapper;

/** The peers, each draining the same jobs on as many threads. */
record QueueBaselines(ConfigurableApplicationContext context, String name) {

    private static final JsonMapper JSON = new JsonMapper();

    /** The table and indexes that db-scheduler documents for PostgreSQL. */
    static void createSchedulerTable() {
        DB.unprepared("""
                create table scheduled_tasks (
                    task_name text not null, task_instance text not null, task_data bytea,
                    execution_time timestamptz not null, picked boolean not null, picked_by text,
                    last_success timestamptz, last_failure timestamptz, consecutive_failures int,
                    last_heartbeat timestamptz, version bigint not null, priority smallint,
                    primary key (task_name, task_instance));
                create index on scheduled_tasks (execution_time);
                create index on scheduled_tasks (last_heartbeat)""");
    }

    double dbScheduler() {
        DB.statement(
                "insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version)"
                        + " select 'empty', number, now() - interval '1 hour' + number * interval '1 ms', false, 1 from generate_series(0, ?) number",
                QueueFamily.JOBS - 1);
        DB.unprepared("vacuum analyze scheduled_tasks");
        Scheduler scheduler = Scheduler.create(
                        context.getBean(DataSource.class),
                        Tasks.oneTime("empty")
                                .execute((instance, execution) ->
                                        new EmptyJob(Integer.parseInt(instance.getId())).handle()))
                .threads(QueueFamily.THREADS)
                .pollUsingLockAndFetch(1.0, 4.0)
                .pollingInterval(Duration.ofMillis(100))
                .build();
        try {
            return EmptyJob.timeDrain(
                    QueueFamily.JOBS,
                    scheduler::start,
                    () -> scheduler.getCurrentlyExecuting().isEmpty());
        } finally {
            scheduler.stop();
        }
    }

    double redisLoop() {
        ListOperations<String, String> lists =
                context.getBean(StringRedisTemplate.class).opsForList();
        String taken = name + ":taken";
        lists.rightPushAll(
                name,
                EmptyJob.many(QueueFamily.JOBS).stream()
                        .map(JSON::writeValueAsString)
                        .toList());
        Runnable loop = () -> {
            String json = lists.move(name, Direction.LEFT, taken, Direction.RIGHT);
            while (json != null) {
                JSON.readValue(json, EmptyJob.class).handle();
                lists.remove(taken, 1, json);
                json = lists.move(name, Direction.LEFT, taken, Direction.RIGHT);
            }
        };
        List<Thread> threads = Stream.generate(() -> new Thread(loop))
                .limit(QueueFamily.THREADS)
                .toList();
        return EmptyJob.timeDrain(
                QueueFamily.JOBS,
                () -> threads.forEach(Thread::start),
                () -> threads.stream().noneMatch(Thread::isAlive));
    }

    double amqpListener() {
        CachingConnectionFactory connections = context.getBean(CachingConnectionFactory.class);
        RabbitTemplate rabbit = new RabbitTemplate(connections);
        rabbit.execute(channel -> channel.queueDeclare(name, true, false, false, null));
        rabbit.invoke(operations -> {
            EmptyJob.many(QueueFamily.JOBS)
                    .forEach(job -> operations.send(name, new Message(JSON.writeValueAsBytes(job))));
            return operations.waitForConfirms(60_000);
        });
        SimpleMessageListenerContainer container = new SimpleMessageListenerContainer(connections);
        container.setQueueNames(name);
        container.setConcurrentConsumers(QueueFamily.THREADS);
        container.setReceiveTimeout(100);
        container.setMessageListener(
                message -> JSON.readValue(message.getBody(), EmptyJob.class).handle());
        try {
            return EmptyJob.timeDrain(QueueFamily.JOBS, container::start, () -> true);
        } finally {
            container.stop();
        }
    }
}
