package io.github.laravelspring.validation.autoconfigure;

import java.net.URI;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The services that a few rules consult. None is contacted until such a rule runs.
 *
 * @param enabled whether to provide the validator
 * @param dns the lookups of "active_url" and "email:dns"
 * @param breachedPasswords the lookups of Password.uncompromised()
 */
@ConfigurationProperties("laravel.validation")
public record LaravelValidationProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue Dns dns,
        @DefaultValue Breaches breachedPasswords) {

    /**
     * Where names are looked up.
     *
     * @param servers name servers, as "host" or "host:port"; by default the system's
     * @param timeout how long to wait for each answer
     */
    public record Dns(
            @DefaultValue List<String> servers,

            @DefaultValue("2s") @DurationUnit(ChronoUnit.SECONDS)
            Duration timeout) {}

    /**
     * Where passwords are looked up.
     *
     * @param url a Pwned Passwords range service
     * @param timeout how long to wait before letting the password through
     */
    public record Breaches(
            @DefaultValue("https://api.pwnedpasswords.com/range/")
            URI url,

            @DefaultValue("5s") @DurationUnit(ChronoUnit.SECONDS)
            Duration timeout) {}
}
