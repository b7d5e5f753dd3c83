package io.github.laravelspring.broadcasting.autoconfigure;

import io.github.laravelspring.broadcasting.BroadcastChannels;
import io.github.laravelspring.broadcasting.BroadcastConnectionSettings;
import io.github.laravelspring.broadcasting.BroadcastDelivery;
import io.github.laravelspring.broadcasting.BroadcastManager;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.Channel;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.PresenceChannel;
import io.github.laravelspring.broadcasting.PrivateChannel;
import io.github.laravelspring.broadcasting.console.ChannelListCommand;
import io.github.laravelspring.broadcasting.driver.LogBroadcaster;
import io.github.laravelspring.broadcasting.driver.PusherBroadcaster;
import io.github.laravelspring.broadcasting.driver.RedisBroadcaster;
import io.github.laravelspring.broadcasting.internal.BroadcastListener;
import io.github.laravelspring.broadcasting.internal.DefaultBroadcastManager;
import io.github.laravelspring.broadcasting.internal.ModelBroadcasts;
import io.github.laravelspring.broadcasting.internal.SendBroadcastSnapshot;
import io.github.laravelspring.broadcasting.internal.SendQueuedBroadcast;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;

/** Sets up broadcasting. With no settings, broadcasts go to the log, and there is no route and no endpoint. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("broadcasting")
@EnableConfigurationProperties(LaravelBroadcastProperties.class)
@Import(WebSocketServerConfiguration.class)
public final class LaravelBroadcastAutoConfiguration {

    private static final List<String> BUILT_IN =
            List.of("websocket", "pusher", "reverb", "ably", "redis", "log", "null");

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    BroadcastManager laravelBroadcastManager(Application application, LaravelBroadcastProperties properties) {
        DefaultBroadcastManager manager = new DefaultBroadcastManager(
                application, drivers(application), connections(properties), properties.chosenConnection());
        application.booted(() -> {
            properties.connections().keySet().forEach(manager::verify);
            manager.connection(null);
        });
        return manager;
    }

    @Bean
    @Lazy
    BroadcastChannels laravelBroadcastChannels() {
        return new BroadcastChannels();
    }

    /** The manager is made at start-up only if there are settings for it to check. */
    @Bean
    BroadcastListener laravelBroadcastListener(Application application, LaravelBroadcastProperties properties) {
        if (properties.defaultConnection() != null || !properties.connections().isEmpty()) {
            application.booting(() -> application.make(BroadcastManager.class));
        }
        return new BroadcastListener(application);
    }

    @Bean
    @Lazy
    ModelBroadcasts laravelModelBroadcasts(Application application) {
        return new ModelBroadcasts(application);
    }

    @Bean
    ChannelListCommand laravelChannelListCommand() {
        return new ChannelListCommand();
    }

    @Bean
    StoredType laravelQueuedBroadcastType() {
        return new StoredType("queued-broadcast", SendQueuedBroadcast.class);
    }

    @Bean
    StoredType laravelBroadcastDeliveryType() {
        return new StoredType("broadcast-delivery", BroadcastDelivery.class);
    }

    @Bean
    StoredType laravelBroadcastSnapshotType() {
        return new StoredType("broadcast-snapshot", SendBroadcastSnapshot.class);
    }

    @Bean
    StoredType laravelOutgoingBroadcastType() {
        return new StoredType("outgoing-broadcast", OutgoingBroadcast.class);
    }

    @Bean
    StoredType laravelChannelType() {
        return new StoredType("channel", Channel.class);
    }

    @Bean
    StoredType laravelPrivateChannelType() {
        return new StoredType("private-channel", PrivateChannel.class);
    }

    @Bean
    StoredType laravelPresenceChannelType() {
        return new StoredType("presence-channel", PresenceChannel.class);
    }

    private static DriverRegistry<BroadcastConnectionSettings, Broadcaster> drivers(Application application) {
        return new DriverRegistry<BroadcastConnectionSettings, Broadcaster>("broadcast")
                .extend("websocket", settings -> webSocketServer(application))
                .extend("pusher", settings -> new PusherBroadcaster(settings, application.clock()))
                .extend("reverb", settings -> new PusherBroadcaster(settings, application.clock()))
                .extend("ably", settings -> PusherBroadcaster.forAbly(settings, application.clock()))
                .extend("redis", settings -> new RedisBroadcaster(application, settings))
                .extend("log", settings -> new LogBroadcaster())
                .extend("null", settings -> message -> {})
                .requires(
                        "redis", WebSocketServerConfiguration.REDIS_CLASS, WebSocketServerConfiguration.REDIS_STARTER);
    }

    private static Broadcaster webSocketServer(Application application) {
        if (!application.context().containsBean(WebSocketServerConfiguration.SERVER)) {
            throw new MisconfigurationException(
                    "The broadcast driver \"websocket\" is used, but its endpoint is off.",
                    "Set laravel.broadcasting.websocket.enabled to true.");
        }
        return application.context().getBean(WebSocketServerConfiguration.SERVER, Broadcaster.class);
    }

    private static Map<String, BroadcastConnectionSettings> connections(LaravelBroadcastProperties properties) {
        BroadcastConnectionSettings defaults =
                new Binder(List.of()).bindOrCreate("connection", BroadcastConnectionSettings.class);
        Map<String, BroadcastConnectionSettings> connections = new LinkedHashMap<>(properties.connections());
        BUILT_IN.forEach(name -> connections.putIfAbsent(name, defaults));
        return connections;
    }
}
