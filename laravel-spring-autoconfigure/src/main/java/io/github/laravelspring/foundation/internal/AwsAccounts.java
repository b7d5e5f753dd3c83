package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.regions.providers.DefaultAwsRegionProviderChain;

/** Turns settings into the AWS SDK's terms, and leaves to the SDK what they do not say. */
public final class AwsAccounts {

    private AwsAccounts() {}

    public static AwsCredentialsProvider credentials(
            @Nullable String key, @Nullable String secret, @Nullable String token) {
        if (!StringUtils.hasText(key)) {
            return DefaultCredentialsProvider.builder().build();
        }
        if (!StringUtils.hasText(secret)) {
            throw new MisconfigurationException("An AWS key is set, but not its secret.", "Set both, or neither.");
        }
        return StaticCredentialsProvider.create(
                StringUtils.hasText(token)
                        ? AwsSessionCredentials.create(key, secret, token)
                        : AwsBasicCredentials.create(key, secret));
    }

    public static Region region(@Nullable String name, @Nullable URI endpoint) {
        if (StringUtils.hasText(name)) {
            return Region.of(name);
        }
        return endpoint == null ? new DefaultAwsRegionProviderChain().getRegion() : Region.US_EAST_1;
    }
}
