package io.github.laravelspring.encryption.autoconfigure;

import io.github.laravelspring.encryption.Encrypter;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.encryption.console.KeyGenerateCommand;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.foundation.autoconfigure.LaravelDotenvProperties;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Provides the {@link KeyRing} and the {@link Encrypter}. A malformed key stops start-up. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("encryption")
@EnableConfigurationProperties({LaravelEncryptionProperties.class, LaravelDotenvProperties.class})
public final class LaravelEncryptionAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    KeyRing laravelKeyRing(LaravelAppProperties app) {
        return new KeyRing(app.key(), app.cipher(), app.previousKeys());
    }

    @Bean
    @ConditionalOnMissingBean
    Encrypter laravelEncrypter(KeyRing keys) {
        return keys.encrypter();
    }

    @Bean
    @ConditionalOnMissingBean
    KeyGenerateCommand laravelKeyGenerateCommand() {
        return new KeyGenerateCommand();
    }
}
