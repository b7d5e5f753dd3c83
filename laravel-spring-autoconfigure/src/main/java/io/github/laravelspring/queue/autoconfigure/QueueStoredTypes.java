package io.github.laravelspring.queue.autoconfigure;

import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.queue.internal.JobCodec;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives the library's own records the names that they have in payloads. */
@Configuration(proxyBeanMethods = false)
final class QueueStoredTypes {

    @Bean
    static BeanDefinitionRegistryPostProcessor laravelQueueStoredTypes() {
        return registry -> JobCodec.STORED_TYPES.forEach(type -> registry.registerBeanDefinition(
                "laravelStoredType." + type.name(), new RootBeanDefinition(StoredType.class, () -> type)));
    }
}
