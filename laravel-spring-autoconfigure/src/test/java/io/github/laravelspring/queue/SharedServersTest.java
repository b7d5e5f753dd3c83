package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.redis.Redis;
import io.github.laravelspring.testsupport.TestAws;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

/** Beside a Laravel application, jobs and cached values keep out of the names that its settings would give them. */
class SharedServersTest {

    private static final String SHARED = "laravel.shared-with-php=true";

    @Test
    void redisKeysAreOurOwn() {
        String name = "shop-" + UUID.randomUUID();
        String[] withoutPrefix = Stream.of(TestQueue.REDIS.create())
                .filter(setting -> !setting.startsWith(TestQueue.CONNECTION + "prefix="))
                .toArray(String[]::new);
        try (ConfigurableApplicationContext app =
                QueueApp.start(withoutPrefix, SHARED, "laravel.app.name=" + name, "laravel.cache.default=redis")) {
            Bus.dispatch(new Note("a"));
            Cache.put("tea", "green", Duration.ofMinutes(1));

            assertThat(Redis.connection().keys("*" + name + "*"))
                    .contains("spring_" + name + ":queues:{default}", "spring_" + name + ":cache:redis:data:tea")
                    .allMatch(key -> key.startsWith("spring_"));
            TestQueue.REDIS.remove(app, "default");
        }
    }

    @Test
    void theSqsQueueThatBothSettingsNameIsLeftToLaravel() {
        String[] settings = TestQueue.SQS.create();
        try (ConfigurableApplicationContext app = QueueApp.start(settings, SHARED)) {
            TestAws.createQueues(app.getEnvironment().getProperty(TestQueue.CONNECTION + "prefix") + "spring_default");
            Bus.dispatch(new Note("a"));
            assertThat(Queue.size()).isOne();
        }
        try (ConfigurableApplicationContext unshared = QueueApp.start(settings)) {
            assertThat(unshared.getBean(QueueManager.class).size("main", "default"))
                    .isZero();
        }
    }
}
