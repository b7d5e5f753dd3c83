package io.github.laravelspring.absent;

import io.github.laravelspring.queue.JobDispatcher;
import io.github.laravelspring.queue.ShouldQueue;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts with no settings, runs a job, and stops. */
@EnableAutoConfiguration
class BareApplication {

    public static void main(String[] arguments) {
        try (ConfigurableApplicationContext context =
                SpringApplication.run(BareApplication.class, "--server.port=0", "--server.address=127.0.0.1")) {
            context.getBean(JobDispatcher.class).dispatch(new Greet());
        }
    }

    record Greet() implements ShouldQueue {
        void handle() {
            System.out.println("A job ran.");
        }
    }
}
