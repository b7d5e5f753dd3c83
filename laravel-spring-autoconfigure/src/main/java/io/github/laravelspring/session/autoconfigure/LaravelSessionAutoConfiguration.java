package io.github.laravelspring.session.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.http.autoconfigure.LaravelHttpAutoConfiguration;
import io.github.laravelspring.session.LaravelSessionProperties;
import io.github.laravelspring.session.internal.SessionOpener;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.Bean;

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
}
