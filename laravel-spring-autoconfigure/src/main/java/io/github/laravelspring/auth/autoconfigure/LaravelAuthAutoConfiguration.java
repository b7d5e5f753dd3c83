package io.github.laravelspring.auth.autoconfigure;

import io.github.laravelspring.auth.AccessGate;
import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.internal.DefaultAuthManager;
import io.github.laravelspring.auth.internal.DefaultGate;
import io.github.laravelspring.auth.internal.TemplateAuth;
import io.github.laravelspring.auth.internal.TemplateGate;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.hashing.Hash;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.http.autoconfigure.LaravelHttpAutoConfiguration;
import io.github.laravelspring.validation.CurrentPasswordCheck;
import io.github.laravelspring.view.ViewContributor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up the guards and the gate. */
@AutoConfiguration(after = LaravelHttpAutoConfiguration.class)
@ConditionalOnComponent("auth")
@ConditionalOnClass(name = "org.springframework.security.core.context.SecurityContextHolder")
@ConditionalOnBean(ResponseSender.class)
@EnableConfigurationProperties(LaravelAuthProperties.class)
public final class LaravelAuthAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    AuthManager laravelAuthManager(Application application, LaravelAuthProperties properties) {
        DefaultAuthManager guards = new DefaultAuthManager(application, properties);
        application.booted(guards::verify);
        return guards;
    }

    @Bean
    @ConditionalOnMissingBean
    AccessGate laravelGate(Application application, AuthManager guards) {
        return new DefaultGate(application, guards);
    }

    @Bean
    @ConditionalOnMissingBean
    CurrentPasswordCheck laravelCurrentPasswordCheck(AuthManager guards) {
        return (password, guard) -> {
            Authenticatable user = (guard == null ? guards.guard() : guards.guard(guard)).user(Authenticatable.class);
            return user != null && Hash.check(password, user.getAuthPassword());
        };
    }

    @Bean
    ViewContributor laravelAuthInTemplates(AuthManager guards, AccessGate gate) {
        return templates -> {
            TemplateAuth.contribute(templates, guards);
            TemplateGate.contribute(templates, gate);
        };
    }
}
