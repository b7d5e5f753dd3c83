package io.github.laravelspring.session.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.http.autoconfigure.LaravelHttpAutoConfiguration;
import io.github.laravelspring.session.internal.SessionOpener;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.config.annotation.SpringSessionDataSource;

/** Sets up sessions. */
@AutoConfiguration(after = LaravelHttpAutoConfiguration.class)
@ConditionalOnComponent("session")
@ConditionalOnBean(ResponseSender.class)
public final class LaravelSessionAutoConfiguration {

    @Bean
    SessionOpener laravelSessions(Application application, LaravelSessionProperties properties, ValueCodec codec) {
        SessionOpener sessions = new SessionOpener(application, properties, codec);
        application.booted(sessions::verify);
        return sessions;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JdbcIndexedSessionRepository.class)
    @ConditionalOnProperty(name = "laravel.session.driver", havingValue = "database")
    static class InDatabase {

        /** First, so that the application's own customizers have the last word. */
        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE + 1)
        AttributeUpserts laravelSessionUpserts(
                @SpringSessionDataSource ObjectProvider<DataSource> own, ObjectProvider<DataSource> primary) {
            return new AttributeUpserts(() -> own.getIfAvailable(primary::getObject));
        }
    }
}
