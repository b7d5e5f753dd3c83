package io.github.laravelspring.validation.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.translation.Translator;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.validation.BreachedPasswords;
import io.github.laravelspring.validation.DnsLookup;
import io.github.laravelspring.validation.Rules;
import io.github.laravelspring.validation.ValidationFactory;
import io.github.laravelspring.validation.internal.DefaultValidationFactory;
import io.github.laravelspring.validation.internal.JndiDnsLookup;
import io.github.laravelspring.validation.internal.MessageLines;
import io.github.laravelspring.validation.internal.PropertyTracker;
import io.github.laravelspring.validation.internal.PwnedPasswords;
import io.github.laravelspring.validation.internal.RuleCompiler;
import jakarta.validation.TraversableResolver;
import jakarta.validation.spi.ConfigurationState;
import org.hibernate.validator.BaseHibernateValidatorConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.multipart.MultipartFile;

/** Provides the {@link ValidationFactory}, and lets {@link Rules} see a bean's other properties. */
@AutoConfiguration(after = LaravelTranslationAutoConfiguration.class)
@ConditionalOnComponent({"validation", "translation"})
@ConditionalOnClass(MultipartFile.class)
@EnableConfigurationProperties(LaravelValidationProperties.class)
public final class LaravelValidationAutoConfiguration {

    @Bean
    RuleCompiler laravelRuleCompiler(Application application) {
        return new RuleCompiler(application);
    }

    @Bean
    MessageLines laravelMessageLines(Translator translator) {
        return new MessageLines(translator);
    }

    @Bean
    @ConditionalOnMissingBean
    ValidationFactory laravelValidationFactory(Application application, RuleCompiler compiler, MessageLines lines) {
        return new DefaultValidationFactory(application, compiler, lines);
    }

    @Bean
    @ConditionalOnMissingBean
    DnsLookup laravelDnsLookup(LaravelValidationProperties properties) {
        return new JndiDnsLookup(properties.dns().servers(), properties.dns().timeout());
    }

    @Bean
    @ConditionalOnMissingBean
    BreachedPasswords laravelBreachedPasswords(LaravelValidationProperties properties) {
        return new PwnedPasswords(
                properties.breachedPasswords().url(),
                properties.breachedPasswords().timeout());
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({ValidationConfigurationCustomizer.class, BaseHibernateValidatorConfiguration.class})
    static class JakartaBridge {

        /** Static, because method validation makes the validator very early. */
        @Bean
        static ValidationConfigurationCustomizer laravelPropertyTracking() {
            return configuration -> {
                TraversableResolver chosen =
                        configuration instanceof ConfigurationState state ? state.getTraversableResolver() : null;
                configuration
                        .traversableResolver(new PropertyTracker(
                                chosen == null ? configuration.getDefaultTraversableResolver() : chosen))
                        .addProperty(
                                BaseHibernateValidatorConfiguration.ENABLE_TRAVERSABLE_RESOLVER_RESULT_CACHE, "false");
            };
        }
    }
}
