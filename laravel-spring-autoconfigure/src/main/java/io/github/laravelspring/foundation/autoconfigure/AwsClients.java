package io.github.laravelspring.foundation.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.AwsAccounts;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import software.amazon.awssdk.awscore.AwsClient;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;

/** Finds or makes the clients of AWS services. Not API. */
public final class AwsClients implements AutoCloseable {

    private final Application application;
    private final Map<Class<?>, AwsClient> made = new ConcurrentHashMap<>();

    AwsClients(Application application) {
        this.application = application;
    }

    /** The bean of this name; with no name, the bean of the type, or else a client from {@code laravel.aws}. */
    public <C extends AwsClient> Supplier<C> lazily(
            Class<C> type, @Nullable String bean, Supplier<? extends AwsClientBuilder<?, C>> builder) {
        SingletonSupplier<C> client = SingletonSupplier.of(() -> bean != null
                ? application.context().getBean(bean, type)
                : application
                        .context()
                        .getBeanProvider(type)
                        .getIfAvailable(() -> type.cast(made.computeIfAbsent(type, key -> build(builder.get())))));
        return client::obtain;
    }

    @Override
    public void close() {
        made.values().forEach(AwsClient::close);
    }

    private <C> C build(AwsClientBuilder<?, C> builder) {
        LaravelAwsProperties account = application.make(LaravelAwsProperties.class);
        builder.credentialsProvider(AwsAccounts.credentials(account.key(), account.secret(), account.token()));
        builder.region(AwsAccounts.region(account.region(), account.endpoint()));
        Optional.ofNullable(account.endpoint()).ifPresent(builder::endpointOverride);
        return builder.build();
    }
}
