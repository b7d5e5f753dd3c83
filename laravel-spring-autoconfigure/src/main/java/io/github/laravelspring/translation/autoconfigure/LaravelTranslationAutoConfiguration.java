package io.github.laravelspring.translation.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.translation.Translator;
import io.github.laravelspring.translation.console.LangPublishCommand;
import io.github.laravelspring.translation.internal.FileTranslator;
import io.github.laravelspring.translation.internal.LanguageFiles;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Configures the {@link Translator} and, on request, its bridges to Spring's messages and locale. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("translation")
@EnableConfigurationProperties(LaravelTranslationProperties.class)
public final class LaravelTranslationAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    LanguageFiles laravelLanguageFiles(Application application, LaravelTranslationProperties properties) {
        boolean reloads = Objects.requireNonNullElse(
                properties.reload(), application.hasDebugModeEnabled() || application.isLocal());
        return new LanguageFiles(
                new DefaultResourceLoader(application.context().getClassLoader()), properties.paths(), reloads);
    }

    @Bean
    @ConditionalOnMissingBean
    Translator laravelTranslator(Application application, LanguageFiles files) {
        return new FileTranslator(application, files);
    }

    @Bean
    @ConditionalOnMissingBean
    LangPublishCommand laravelLangPublishCommand() {
        return new LangPublishCommand();
    }

    /** Goes behind the context's own source, so the app's message bundles keep precedence. */
    @Bean
    @ConditionalOnBooleanProperty("laravel.translation.message-source")
    SmartInitializingSingleton laravelMessageSourceBridge(ApplicationContext context, Translator translator) {
        return () -> {
            Object own = context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME);
            if (!(own instanceof HierarchicalMessageSource source)) {
                throw new MisconfigurationException(
                        "laravel.translation.message-source is on, but the messageSource bean cannot have a parent.",
                        "Make it a HierarchicalMessageSource, or turn the property off.");
            }
            TranslatorMessageSource bridge = new TranslatorMessageSource(translator);
            bridge.setParentMessageSource(source.getParentMessageSource());
            source.setParentMessageSource(bridge);
        };
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(WebMvcConfigurer.class)
    @ConditionalOnBooleanProperty("laravel.translation.follow-spring-locale")
    static class SpringLocale {

        @Bean
        WebMvcConfigurer laravelLocaleBridge(Application application, LanguageFiles files) {
            HandlerInterceptor interceptor = new HandlerInterceptor() {
                @Override
                public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                    String name = LocaleNames.best(RequestContextUtils.getLocale(request), files::hasLocale);
                    if (files.hasLocale(name)) {
                        application.setLocale(name);
                    }
                    return true;
                }
            };
            return new WebMvcConfigurer() {
                @Override
                public void addInterceptors(InterceptorRegistry registry) {
                    registry.addInterceptor(interceptor).order(Ordered.LOWEST_PRECEDENCE);
                }
            };
        }
    }
}
