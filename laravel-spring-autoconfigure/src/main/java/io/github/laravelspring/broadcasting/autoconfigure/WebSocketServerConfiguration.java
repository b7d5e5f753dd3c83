package io.github.laravelspring.broadcasting.autoconfigure;

import io.github.laravelspring.broadcasting.internal.PusherCredentials;
import io.github.laravelspring.broadcasting.websocket.WebSocketServer;
import io.github.laravelspring.broadcasting.websocket.WebSocketSettings;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.support.Str;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerMapping;

/** Serves WebSockets from the application's own port, once that is asked for. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty("laravel.broadcasting.websocket.enabled")
class WebSocketServerConfiguration {

    static final String SERVER = "laravelWebSocketServer";
    static final String REDIS_CLASS = "org.springframework.data.redis.core.StringRedisTemplate";
    static final String REDIS_STARTER = "org.springframework.boot:spring-boot-starter-data-redis";

    @Bean(SERVER)
    WebSocketServer laravelWebSocketServer(
            Application application, LaravelBroadcastProperties properties, LaravelAppProperties app) {
        WebSocketSettings settings = properties.websocket();
        require(application, "org.springframework.web.socket.WebSocketHandler", "org.springframework:spring-websocket");
        if (settings.redis().enabled()) {
            require(application, REDIS_CLASS, REDIS_STARTER);
        }
        return new WebSocketServer(application, settings, secret(settings, app));
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    HandlerMapping laravelWebSocketMapping(WebSocketServer server) {
        return server.mapping();
    }

    private static void require(Application application, String className, String coordinates) {
        if (!ClassUtils.isPresent(className, application.context().getClassLoader())) {
            throw new MisconfigurationException(
                    "laravel.broadcasting.websocket needs a dependency that is not on the class path.",
                    "Add " + coordinates + " to the build.");
        }
    }

    /** A signature lasts no longer than its socket, so a single process can make up its secret. */
    private static String secret(WebSocketSettings settings, LaravelAppProperties app) {
        if (StringUtils.hasText(settings.secret())) {
            return settings.secret();
        }
        if (StringUtils.hasText(app.key())) {
            return new PusherCredentials(settings.key(), app.key()).sign("websocket secret");
        }
        if (settings.redis().enabled()) {
            throw new MisconfigurationException(
                    "The nodes have no common secret with which to sign subscriptions.",
                    "Set laravel.app.key, or laravel.broadcasting.websocket.secret.");
        }
        return Str.random(40);
    }
}
