package io.github.laravelspring.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.testsupport.Parallel;
import io.github.laravelspring.testsupport.TestRedis;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class RedisTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(LaravelFoundationAutoConfiguration.class));
    private final String name = "laravel-spring-test:" + UUID.randomUUID();

    @Test
    void namesTheStarterWhenThereIsNoConnection() {
        runner.run(context ->
                assertThatThrownBy(() -> Redis.get(name)).hasMessageContaining("spring-boot-starter-data-redis"));
    }

    @Test
    void runsCommands() {
        withRedis(() -> {
            Redis.set(name, "41", Duration.ofMinutes(1));
            assertThat(Redis.incr(name)).isEqualTo(42);
            assertThat(Redis.del(name)).isOne();
            assertThat(Redis.get(name)).isNull();
        });
    }

    @Test
    void aThrottleAdmitsItsNumber() {
        withRedis(() -> assertThat(Parallel.run(20, number -> {
                    AtomicBoolean ran = new AtomicBoolean();
                    Redis.throttle(name)
                            .allow(3)
                            .every(Duration.ofMinutes(1))
                            .block(Duration.ZERO)
                            .then(() -> ran.set(true), () -> {});
                    return ran.get();
                }))
                .filteredOn(ran -> ran)
                .hasSize(3));
    }

    @Test
    void aFunnelRefusesWhileItsSlotsAreTaken() {
        withRedis(() -> {
            RedisFunnel funnel = Redis.funnel(name).limit(1).block(Duration.ZERO);
            List<String> steps = new ArrayList<>();
            funnel.then(() -> funnel.then(() -> steps.add("nested"), () -> steps.add("refused")), () -> {});
            funnel.then(() -> steps.add("after"), () -> {});
            assertThat(steps).containsExactly("refused", "after");
        });
    }

    private void withRedis(Runnable test) {
        TestRedis.require();
        runner.withUserConfiguration(TestRedis.class).run(context -> test.run());
    }
}
