package io.github.laravelspring.view.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.view.BladeCompiler;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewContributor;
import io.github.laravelspring.view.ViewFactory;
import io.github.laravelspring.view.console.ViewCacheCommand;
import io.github.laravelspring.view.console.ViewClearCommand;
import io.github.laravelspring.view.internal.ForeignTemplates;
import io.github.laravelspring.view.internal.ViewEngine;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Configures views, and lets Spring MVC controllers return them or their names. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("view")
@EnableConfigurationProperties(LaravelViewProperties.class)
@Import({ThymeleafViewsConfiguration.class, ViteConfiguration.class})
public final class LaravelViewAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    ViewEngine laravelViewEngine(
            Application application,
            LaravelViewProperties properties,
            ObjectProvider<ViewContributor> contributors,
            ObjectProvider<ForeignTemplates> foreign) {
        boolean reloads = Objects.requireNonNullElse(
                properties.reload(), application.hasDebugModeEnabled() || application.isLocal());
        return new ViewEngine(
                application, properties.paths(), reloads, () -> inOrder(contributors), foreign::getIfAvailable);
    }

    @Bean
    @ConditionalOnMissingBean
    ViewFactory laravelViewFactory(ViewEngine engine) {
        return engine.factory();
    }

    @Bean
    @ConditionalOnMissingBean
    BladeCompiler laravelBladeCompiler(ViewEngine engine) {
        return engine.compiler();
    }

    @Bean
    @ConditionalOnMissingBean
    ViewCacheCommand laravelViewCacheCommand() {
        return new ViewCacheCommand();
    }

    @Bean
    @ConditionalOnMissingBean
    ViewClearCommand laravelViewClearCommand() {
        return new ViewClearCommand();
    }

    /** The library's contributors come first, so that the app's can replace what they register. */
    private static List<ViewContributor> inOrder(ObjectProvider<ViewContributor> contributors) {
        String library = ClassUtils.getPackageName(View.class.getPackageName());
        return contributors
                .orderedStream()
                .sorted(Comparator.comparing(
                        contributor -> !contributor.getClass().getName().startsWith(library)))
                .toList();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ViewResolver.class)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class SpringMvc {

        @Bean
        @ConditionalOnMissingBean(name = "laravelViewResolver")
        BladeViewResolver laravelViewResolver(ViewEngine engine, ViewFactory factory) {
            return new BladeViewResolver(engine, factory);
        }

        /** A handler that is merely added would come after the one that writes a {@code @RestController}'s result as JSON. */
        @Bean
        static BeanPostProcessor laravelViewReturnValues() {
            return new BeanPostProcessor() {
                @Override
                public Object postProcessAfterInitialization(Object bean, String name) {
                    if (bean instanceof RequestMappingHandlerAdapter adapter) {
                        ViewReturnValueHandler.putFirst(adapter);
                    }
                    return bean;
                }
            };
        }
    }
}
