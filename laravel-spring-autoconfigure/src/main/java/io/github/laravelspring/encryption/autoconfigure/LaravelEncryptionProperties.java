package io.github.laravelspring.encryption.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The switch of encryption. The keys and the cipher are under {@code laravel.app}.
 *
 * @param enabled whether to provide the encrypter and the key ring
 */
@ConfigurationProperties("laravel.encryption")
public record LaravelEncryptionProperties(
        @DefaultValue("true") boolean enabled) {}
