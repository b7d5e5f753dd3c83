package io.github.laravelspring.events.autoconfigure;

import io.github.laravelspring.events.Dispatcher;
import io.github.laravelspring.events.console.EventListCommand;
import io.github.laravelspring.events.internal.DefaultDispatcher;
import io.github.laravelspring.events.internal.ListenerDiscovery;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.util.List;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.annotation.Bean;

/** Sets up {@code Event}, and passes Spring's events on to its listeners. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("events")
@EnableConfigurationProperties(LaravelEventProperties.class)
public final class LaravelEventsAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    Dispatcher laravelEvents(Application application, LaravelEventProperties properties) {
        Dispatcher events = new DefaultDispatcher(application);
        if (properties.discover()) {
            List<String> packages = properties.discoverWithin().isEmpty()
                    ? application.packages().stream()
                            .map(name -> name + ".listeners")
                            .toList()
                    : properties.discoverWithin();
            application.booting(() -> ListenerDiscovery.subscribeAll(application, events, packages));
        }
        return events;
    }

    @Bean
    ApplicationListener<ApplicationEvent> laravelEventBridge(Dispatcher events) {
        return event -> events.notifyListeners(
                event instanceof PayloadApplicationEvent<?> wrapped ? wrapped.getPayload() : event);
    }

    @Bean
    EventListCommand laravelEventListCommand() {
        return new EventListCommand();
    }
}
