package io.github.laravelspring.benchmarks.queue;

import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.queue.JobDispatch;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.worker.WorkerLimits;
import io.github.laravelspring.queue.worker.WorkerSettings;
import io.github.laravelspring.queue.worker.Workers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.Assert;

/**
 * Workers draining empty jobs, on the servers that {@code POSTGRES_HOST}, {@code REDIS_HOST}, {@code RABBITMQ_HOST} and
 * their {@code _PORT}s name. The schema, keys and queues are its own.
 */
public final class QueueFamily implements Family {

    static final int JOBS = 20_000;
    static final int THREADS = 20;

    private static final int DEPTH_JOBS = 5_000;
    private static final int BACKLOG = 1_000_000;

    private final String name = "benchmark_" + UUID.randomUUID().toString().replace("-", "");
    private ConfigurableApplicationContext context;

    @Override
    public String name() {
        return "queue";
    }

    @Override
    public int warmUpRounds() {
        return 2;
    }

    @Override
    public int measuredRounds() {
        return 5;
    }

    @Override
    public List<Comparison> prepare() {
        context = start();
        DB.unprepared("create schema " + name);
        Assert.state(Artisan.call("migrate", "--force").successful(), "The tables could not be created.");
        QueueBaselines.createSchedulerTable();
        fillBacklog();
        QueueBaselines peers = new QueueBaselines(context, name);
        return List.of(
                new Comparison("queue-database", () -> fillAndDrain("database", JOBS), peers::dbScheduler),
                new Comparison("queue-redis", () -> fillAndDrain("redis", JOBS), peers::redisLoop),
                new Comparison("queue-rabbitmq", () -> fillAndDrain("rabbitmq", JOBS), peers::amqpListener),
                new Comparison("queue-depth", this::drainAheadOfBacklog, () -> fillAndDrain("database", DEPTH_JOBS)));
    }

    @Override
    public void close() {
        if (context != null) {
            DB.unprepared("drop schema if exists " + name + " cascade");
            context.getBean(QueueManager.class).clear("redis", null);
            RabbitTemplate rabbit = new RabbitTemplate(context.getBean(CachingConnectionFactory.class));
            List.of(name, name + ".default").forEach(queue -> rabbit.execute(channel -> channel.queueDelete(queue)));
            context.close();
        }
    }

    private double fillAndDrain(String connection, int count) {
        fill(connection, count);
        if (connection.equals("database")) {
            DB.unprepared("vacuum analyze jobs");
        }
        return drain(connection, count);
    }

    /** The million are ready too, on the same queue, but the measured jobs have waited longer. */
    private double drainAheadOfBacklog() {
        long last = DB.table("deep_jobs").max("id", Long.class);
        fill("deep", DEPTH_JOBS);
        DB.table("deep_jobs").where("id", ">", last).update(Map.of("available_at", 0));
        return drain("deep", DEPTH_JOBS);
    }

    private void fillBacklog() {
        fill("deep", 1);
        DB.statement(
                "insert into deep_jobs (queue, payload, attempts, available_at, created_at)"
                        + " select queue, payload, attempts, available_at, created_at from deep_jobs, generate_series(2, ?)",
                BACKLOG);
        DB.unprepared("vacuum analyze deep_jobs");
    }

    private void fill(String connection, int count) {
        DispatchOptions options = DispatchOptions.NONE.withConnection(connection);
        context.getBean(QueueManager.class)
                .push(EmptyJob.many(count).stream()
                        .map(job -> JobDispatch.of(job, options))
                        .toList());
    }

    /** A worker as {@code application.yml} starts one, with every setting but the concurrency at its default. */
    private double drain(String connection, int count) {
        Workers workers = context.getBean(Workers.class);
        WorkerSettings settings = new WorkerSettings(
                connection, List.of(), THREADS, 1, List.of(), Duration.ofMinutes(1), Duration.ofSeconds(1));
        WorkerLimits limits = new WorkerLimits(count, false, false, () -> false, workers::isInMaintenance);
        try {
            return EmptyJob.timeDrain(
                    count,
                    () -> workers.launch("default", settings, limits),
                    () -> workers.all().get(0).runningJobs() == 0);
        } finally {
            workers.all().forEach(workers::dismiss);
        }
    }

    private ConfigurableApplicationContext start() {
        String server = setting("POSTGRES_HOST", "127.0.0.1") + ":" + setting("POSTGRES_PORT", "5432");
        return new SpringApplicationBuilder(QueueBenchmarkApp.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties(
                        "spring.datasource.url=jdbc:postgresql://" + server + "/"
                                + setting("POSTGRES_DATABASE", "postgres") + "?currentSchema=" + name,
                        "spring.datasource.username=" + setting("POSTGRES_USER", "postgres"),
                        "spring.datasource.password=" + setting("POSTGRES_PASSWORD", ""),
                        "spring.datasource.hikari.maximum-pool-size=" + (THREADS + 4),
                        "spring.data.redis.host=" + setting("REDIS_HOST", "127.0.0.1"),
                        "spring.data.redis.port=" + setting("REDIS_PORT", "6379"),
                        "laravel.queue.default=database",
                        "laravel.queue.connections.deep.driver=database",
                        "laravel.queue.connections.deep.table=deep_jobs",
                        "laravel.queue.connections.redis.prefix=" + name + ":",
                        "laravel.queue.connections.rabbitmq.prefix=" + name + ".",
                        "logging.level.root=error")
                .run();
    }

    private static String setting(String variable, String fallback) {
        return System.getenv().getOrDefault(variable, fallback);
    }

    @EnableAutoConfiguration
    static class QueueBenchmarkApp {

        @Bean
        CachingConnectionFactory rabbit() {
            CachingConnectionFactory connections = new CachingConnectionFactory(
                    setting("RABBITMQ_HOST", "127.0.0.1"), Integer.parseInt(setting("RABBITMQ_PORT", "5672")));
            connections.setPublisherConfirmType(CachingConnectionFactory.ConfirmType.SIMPLE);
            return connections;
        }
    }
}
