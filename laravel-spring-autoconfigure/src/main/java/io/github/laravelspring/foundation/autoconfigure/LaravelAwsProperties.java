package io.github.laravelspring.foundation.autoconfigure;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The account of the SQS, DynamoDB and SES drivers. A client bean of the application's own takes its place.
 *
 * @param key the access key; without one the SDK finds credentials itself
 * @param secret the secret key
 * @param token the session token of temporary credentials
 * @param region the region; without one the SDK finds it itself
 * @param endpoint the address of a stand-in for the services
 */
@ConfigurationProperties("laravel.aws")
public record LaravelAwsProperties(
        @Nullable String key,
        @Nullable String secret,
        @Nullable String token,
        @Nullable String region,
        @Nullable URI endpoint) {

    /** Leaves the secrets out. */
    @Override
    public String toString() {
        return "LaravelAwsProperties[region=" + region + ", endpoint=" + endpoint + "]";
    }
}
