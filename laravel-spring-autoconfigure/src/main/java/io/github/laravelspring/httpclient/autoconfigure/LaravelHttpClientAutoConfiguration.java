package io.github.laravelspring.httpclient.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.httpclient.ClientTransport;
import io.github.laravelspring.httpclient.internal.ClientDefaults;
import io.github.laravelspring.httpclient.internal.RestClientTransport;
import io.github.laravelspring.support.Macros;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder;
import org.springframework.boot.http.client.HttpClientSettings;
import org.springframework.boot.http.client.HttpRedirects;
import org.springframework.context.annotation.Bean;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.json.JsonMapper;

/** Sets up the HTTP client, on the application's own RestClient set-up if it has one. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("http-client")
@ConditionalOnClass(name = "org.springframework.web.client.RestClient")
@EnableConfigurationProperties(LaravelHttpClientProperties.class)
public final class LaravelHttpClientAutoConfiguration {

    private static final String BOOT_CLIENTS = "org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder";

    @Bean
    ClientDefaults laravelClientDefaults(ObjectProvider<JsonMapper> mapper) {
        return new ClientDefaults(
                new CopyOnWriteArrayList<>(),
                new Macros<>("Http"),
                SingletonSupplier.of(() -> mapper.getIfUnique(JsonMapper::shared)));
    }

    @Bean
    @ConditionalOnMissingBean
    ClientTransport laravelClientTransport(Application application, LaravelHttpClientProperties properties) {
        boolean boots = ClassUtils.isPresent(BOOT_CLIENTS, application.context().getClassLoader());
        return new RestClientTransport(
                () -> application
                        .context()
                        .getBeanProvider(RestClient.Builder.class)
                        .getIfUnique(RestClient::builder),
                (connect, read) -> boots ? BootFactories.create(application, connect, read) : jdkFactory(connect, read),
                properties.timeout(),
                properties.connectTimeout(),
                properties.maxBodySize().toBytes());
    }

    private static ClientHttpRequestFactory jdkFactory(Duration connect, Duration read) {
        JdkClientHttpRequestFactory factory = new JdkClientHttpRequestFactory(
                HttpClient.newBuilder().connectTimeout(connect).build());
        factory.setReadTimeout(read);
        return factory;
    }

    /** Keeps what {@code spring.http.clients} says, such as an SSL bundle. */
    private static final class BootFactories {

        static ClientHttpRequestFactory create(Application application, Duration connect, Duration read) {
            HttpClientSettings settings =
                    application.find(HttpClientSettings.class).orElseGet(HttpClientSettings::defaults);
            ClientHttpRequestFactoryBuilder<?> builder = application
                    .context()
                    .getBeanProvider(ClientHttpRequestFactoryBuilder.class)
                    .getIfUnique(ClientHttpRequestFactoryBuilder::detect);
            return builder.build(settings.withTimeouts(connect, read).withRedirects(HttpRedirects.DONT_FOLLOW));
        }
    }
}
