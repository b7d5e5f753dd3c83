package io.github.laravelspring.notifications.autoconfigure;

import io.github.laravelspring.database.migration.ComponentTable;
import io.github.laravelspring.database.migration.ComponentTables;
import io.github.laravelspring.database.schema.Blueprint;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.mail.MailManager;
import io.github.laravelspring.notifications.AnonymousNotifiable;
import io.github.laravelspring.notifications.NotificationChannel;
import io.github.laravelspring.notifications.NotificationDelivery;
import io.github.laravelspring.notifications.Notifier;
import io.github.laravelspring.notifications.channel.BroadcastChannel;
import io.github.laravelspring.notifications.channel.DatabaseChannel;
import io.github.laravelspring.notifications.channel.MailChannel;
import io.github.laravelspring.notifications.channel.SlackChannel;
import io.github.laravelspring.notifications.channel.VonageChannel;
import io.github.laravelspring.notifications.internal.DefaultNotifier;
import io.github.laravelspring.notifications.internal.SendQueuedNotification;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;

/** Provides the {@link Notifier} with the built-in channels, each made at its first use. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("notifications")
@EnableConfigurationProperties(LaravelNotificationProperties.class)
public final class LaravelNotificationAutoConfiguration {

    private static final String WEB_CLASS = "org.springframework.web.client.RestClient";
    private static final String WEB_DEPENDENCY = "org.springframework:spring-web";

    @Bean
    @ConditionalOnMissingBean
    Notifier laravelNotifier(Application application, LaravelNotificationProperties properties) {
        DriverRegistry<String, NotificationChannel> channels = new DriverRegistry<>("notification channel");
        channels.extend("mail", name -> new MailChannel(application.make(MailManager.class)))
                .extend("database", once(DatabaseChannel::new))
                .extend("broadcast", name -> new BroadcastChannel())
                .extend("slack", once(() -> new SlackChannel(properties.timeout())))
                .extend("vonage", once(() -> new VonageChannel(properties.vonage(), properties.timeout())))
                .requires(
                        "database",
                        "org.springframework.jdbc.datasource.DataSourceUtils",
                        "org.springframework.boot:spring-boot-starter-jdbc")
                .requires("slack", WEB_CLASS, WEB_DEPENDENCY)
                .requires("vonage", WEB_CLASS, WEB_DEPENDENCY);
        return new DefaultNotifier(application, channels);
    }

    @Bean
    ComponentTables laravelNotificationTables(LaravelNotificationProperties properties) {
        LaravelNotificationProperties.Database database = properties.database();
        return () -> database.createTable()
                ? List.of(new ComponentTable(null, "notifications", table -> define(table, database.keyType())))
                : List.of();
    }

    @Bean
    StoredType laravelAnonymousNotifiableType() {
        return new StoredType("notification-routes", AnonymousNotifiable.class);
    }

    @Bean
    StoredType laravelNotificationDeliveryType() {
        return new StoredType("notification-delivery", NotificationDelivery.class);
    }

    @Bean
    StoredType laravelQueuedNotificationType() {
        return new StoredType("queued-notification", SendQueuedNotification.class);
    }

    private static Function<String, NotificationChannel> once(Supplier<NotificationChannel> factory) {
        SingletonSupplier<NotificationChannel> channel = SingletonSupplier.of(factory);
        return name -> channel.obtain();
    }

    private static void define(Blueprint table, LaravelNotificationProperties.KeyType keyType) {
        table.uuid("id").primary();
        table.string("type");
        table.string("notifiable_type");
        switch (keyType) {
            case NUMBER -> table.unsignedBigInteger("notifiable_id");
            case UUID -> table.uuid("notifiable_id");
            case STRING -> table.string("notifiable_id");
        }
        table.text("data");
        table.timestamp("read_at").nullable();
        table.timestamps();
        table.index("notifiable_type", "notifiable_id");
    }
}
