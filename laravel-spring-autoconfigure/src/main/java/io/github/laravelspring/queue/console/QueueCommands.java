package io.github.laravelspring.queue.console;

import io.github.laravelspring.console.Command;
import org.springframework.context.annotation.Bean;

/** Declares the commands as beans; the auto-configuration imports it. */
public final class QueueCommands {

    @Bean
    Command laravelQueueWorkCommand() {
        return new WorkCommand();
    }

    @Bean
    Command laravelQueueListenCommand() {
        return new ListenCommand();
    }

    @Bean
    Command laravelQueueRestartCommand() {
        return new RestartCommand();
    }

    @Bean
    Command laravelQueueClearCommand() {
        return new ClearCommand();
    }

    @Bean
    Command laravelQueueMonitorCommand() {
        return new MonitorCommand();
    }

    @Bean
    Command laravelQueueFailedCommand() {
        return new FailedJobCommands.Listing();
    }

    @Bean
    Command laravelQueueForgetCommand() {
        return new FailedJobCommands.Forget();
    }

    @Bean
    Command laravelQueueFlushCommand() {
        return new FailedJobCommands.Flush();
    }

    @Bean
    Command laravelQueuePruneFailedCommand() {
        return new FailedJobCommands.Prune();
    }

    @Bean
    Command laravelQueueRetryCommand() {
        return new RetryCommand();
    }

    @Bean
    Command laravelQueueRetryBatchCommand() {
        return new BatchCommands.Retry();
    }

    @Bean
    Command laravelQueuePruneBatchesCommand() {
        return new BatchCommands.Prune();
    }
}
