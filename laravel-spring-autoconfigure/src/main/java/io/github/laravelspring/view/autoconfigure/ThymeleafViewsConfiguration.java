package io.github.laravelspring.view.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.view.ViewFactory;
import io.github.laravelspring.view.internal.ForeignTemplates;
import io.github.laravelspring.view.internal.ViewEngine;
import io.github.laravelspring.view.internal.thymeleaf.LaravelDialect;
import io.github.laravelspring.view.internal.thymeleaf.ThymeleafHelpers;
import io.github.laravelspring.view.internal.thymeleaf.ThymeleafTemplates;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.thymeleaf.spring6.ISpringTemplateEngine;

/** Lets each engine include the other's templates. Neither changes a template that does not ask for it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({ISpringTemplateEngine.class, ThymeleafProperties.class})
class ThymeleafViewsConfiguration {

    @Bean
    @ConditionalOnMissingBean
    LaravelDialect laravelThymeleafDialect(ViewEngine engine, ViewFactory factory) {
        return new LaravelDialect(new ThymeleafHelpers(engine, factory));
    }

    @Bean
    @ConditionalOnMissingBean
    ForeignTemplates laravelThymeleafTemplates(
            Application application,
            ObjectProvider<ISpringTemplateEngine> engine,
            ObjectProvider<ThymeleafProperties> properties) {
        return new ThymeleafTemplates(application, engine::getIfUnique, path -> {
            ThymeleafProperties thymeleaf = properties.getIfAvailable(ThymeleafProperties::new);
            return thymeleaf.getPrefix() + path + thymeleaf.getSuffix();
        });
    }
}
