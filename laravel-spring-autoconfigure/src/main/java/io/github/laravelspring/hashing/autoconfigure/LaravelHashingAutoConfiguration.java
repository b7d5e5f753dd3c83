package io.github.laravelspring.hashing.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.hashing.HashManager;
import io.github.laravelspring.hashing.Hasher;
import io.github.laravelspring.hashing.autoconfigure.LaravelHashingProperties.Argon;
import io.github.laravelspring.hashing.internal.Argon2Hasher;
import io.github.laravelspring.hashing.internal.BcryptHasher;
import io.github.laravelspring.hashing.internal.DefaultHashManager;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Provides the {@link HashManager}, unless the application has a {@link Hasher} of its own. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("hashing")
@EnableConfigurationProperties(LaravelHashingProperties.class)
public final class LaravelHashingAutoConfiguration {

    private static final String ARGON_CLASS = "org.bouncycastle.crypto.generators.Argon2BytesGenerator";
    private static final String ARGON_DEPENDENCY = "org.bouncycastle:bcprov-jdk18on";

    @Bean
    @ConditionalOnMissingBean(Hasher.class)
    HashManager laravelHashManager(LaravelHashingProperties properties, Application application) {
        DriverRegistry<String, Hasher> drivers = new DriverRegistry<String, Hasher>("hashing")
                .extend("bcrypt", name -> new BcryptHasher(properties.bcrypt().rounds()))
                .extend("argon", name -> argon("argon2i", properties.argon()))
                .extend("argon2id", name -> argon(name, properties.argon()))
                .requires(
                        "bcrypt",
                        "org.springframework.security.crypto.bcrypt.BCrypt",
                        "org.springframework.security:spring-security-crypto")
                .requires("argon", ARGON_CLASS, ARGON_DEPENDENCY)
                .requires("argon2id", ARGON_CLASS, ARGON_DEPENDENCY);
        // An app that chose no driver may never hash, and must start without bcrypt's dependency.
        if (!properties.driver().equals("bcrypt")) {
            application.booted(() -> drivers.verify(properties.driver()));
        }
        return new DefaultHashManager(drivers, properties.driver());
    }

    private static Hasher argon(String algorithm, Argon costs) {
        return new Argon2Hasher(algorithm, costs.memory(), costs.time(), costs.threads());
    }
}
