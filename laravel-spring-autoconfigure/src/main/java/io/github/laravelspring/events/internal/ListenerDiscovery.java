package io.github.laravelspring.events.internal;

import io.github.laravelspring.events.Dispatcher;
import io.github.laravelspring.events.EventSubscriber;
import io.github.laravelspring.foundation.Application;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.util.ClassUtils;

/** Finds the listeners and subscribers in some packages. */
public final class ListenerDiscovery {

    private ListenerDiscovery() {}

    /** Subscribes them in the order of their names. In a package's name, {@code *} stands for one level. */
    public static void subscribeAll(Application application, Dispatcher events, List<String> packages) {
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(
                false, application.context().getEnvironment());
        scanner.setResourceLoader(application.context());
        scanner.addIncludeFilter((type, types) -> true);
        packages.stream()
                .flatMap(name -> scanner.findCandidateComponents(name).stream())
                .map(BeanDefinition::getBeanClassName)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .map(name ->
                        ClassUtils.resolveClassName(name, application.context().getClassLoader()))
                .filter(type -> EventSubscriber.class.isAssignableFrom(type)
                        || !ListenerMethod.handlersOf(type).isEmpty())
                .forEach(events::subscribe);
    }
}
