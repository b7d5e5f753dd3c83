package io.github.laravelspring.console.autoconfigure;

import io.github.laravelspring.console.AboutCommand;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.console.console.CompletionCommand;
import io.github.laravelspring.console.console.HelpCommand;
import io.github.laravelspring.console.console.ListCommand;
import io.github.laravelspring.console.internal.CommandLocks;
import io.github.laravelspring.console.internal.CommandQueue;
import io.github.laravelspring.console.internal.DefaultConsoleKernel;
import io.github.laravelspring.console.tinker.TinkerCommand;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.queue.Bus;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** Sets up Artisan and its own commands. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("console")
@ConditionalOnClass(name = "picocli.CommandLine")
@EnableConfigurationProperties(LaravelConsoleProperties.class)
public final class LaravelConsoleAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    ConsoleKernel laravelConsoleKernel(Application application, ObjectProvider<Command> commands) {
        DefaultConsoleKernel kernel = new DefaultConsoleKernel(application, commands);
        application.booted(kernel::all);
        return kernel;
    }

    @Bean
    @ConditionalOnBooleanProperty(SpringBackedApplication.RUNNING_IN_CONSOLE)
    ArtisanRunner laravelArtisanRunner(Application application) {
        return new ArtisanRunner(application);
    }

    @Bean
    ListCommand laravelListCommand() {
        return new ListCommand();
    }

    @Bean
    HelpCommand laravelHelpCommand() {
        return new HelpCommand();
    }

    @Bean
    AboutCommand laravelAboutCommand() {
        return new AboutCommand();
    }

    @Bean
    CompletionCommand laravelCompletionCommand() {
        return new CompletionCommand();
    }

    @Bean
    @Lazy
    @ConditionalOnComponent("cache")
    CommandLocks laravelCommandLocks(Application application) {
        return new CacheCommandLocks(application);
    }

    @Bean
    @Lazy
    @ConditionalOnComponent("queue")
    CommandQueue laravelCommandQueue() {
        return (words, connection, queue) -> Bus.onConnection(connection)
                .onQueue(queue)
                .dispatch(new QueuedCommand(words.name(), words.arguments()));
    }

    @Bean
    StoredType laravelQueuedCommandType() {
        return new StoredType("artisan-command", QueuedCommand.class);
    }

    @Bean
    @ConditionalOnComponent("console.tinker")
    TinkerCommand laravelTinkerCommand(LaravelConsoleProperties properties) {
        return new TinkerCommand(
                properties.tinker().commands(), properties.tinker().dontAlias());
    }
}
