package io.github.laravelspring.hashing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.hashing.autoconfigure.LaravelHashingAutoConfiguration;
import io.github.laravelspring.testsupport.RealLaravel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.JsonNode;

class HashTest {

    static final ApplicationContextRunner RUNNER = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelHashingAutoConfiguration.class))
            .withPropertyValues(
                    "laravel.hashing.bcrypt.rounds=4",
                    "laravel.hashing.argon.memory=64",
                    "laravel.hashing.argon.time=3");

    @ParameterizedTest
    @CsvSource({"bcrypt, $2y$04$", "argon, '$argon2i$v=19$m=64,t=3,p=1$'", "argon2id, '$argon2id$v=19$m=64,t=3,p=1$'"})
    void everyDriverKeepsTheContract(String driver, String prefix) {
        RUNNER.withPropertyValues("laravel.hashing.driver=" + driver).run(context -> {
            String hash = Hash.make("密碼 42");

            assertThat(hash).startsWith(prefix).isNotEqualTo(Hash.make("密碼 42"));
            assertThat(Hash.check("密碼 42", hash)).isTrue();
            assertThat(Hash.check("密碼 43", hash)).isFalse();
            assertThat(Hash.check("密碼 42", null)).isFalse();
            assertThat(Hash.check("密碼 42", prefix)).isFalse();
            assertThat(Hash.isHashed(hash)).isTrue();
            assertThat(Hash.isHashed("密碼 42")).isFalse();
            assertThat(Hash.needsRehash(hash)).isFalse();
            assertThat(Hash.needsRehash(hash.replace("$04$", "$05$").replace("t=3", "t=4")))
                    .isTrue();
        });
    }

    @Test
    void makesHashesThatLaravelChecks() {
        RUNNER.run(context -> {
            String password = "長".repeat(30);
            List<String> hashes = Stream.of("bcrypt", "argon", "argon2id")
                    .map(driver -> Hash.driver(driver).make(password))
                    .toList();

            JsonNode checks = RealLaravel.run("""
                    $hashers = [new Illuminate\\Hashing\\BcryptHasher(['verify' => true]),
                        new Illuminate\\Hashing\\ArgonHasher(['verify' => true]), new Illuminate\\Hashing\\Argon2IdHasher(['verify' => true])];
                    return array_map(fn ($hasher, $hash) => $hasher->check($input[0], $hash), $hashers, $input[1]);
                    """, List.of(password, hashes));

            assertThat(checks).hasToString("[true,true,true]");
        });
    }

    @Test
    void checksTheHashesOfAnEarlierDriverAndAsksForARehash() {
        RUNNER.withPropertyValues("laravel.hashing.driver=argon2id").run(context -> {
            String old = Hash.driver("bcrypt").make("secret");

            assertThat(Hash.check("secret", old)).isTrue();
            assertThat(Hash.needsRehash(old)).isTrue();
        });
    }

    @Test
    void takesACustomDriver() {
        RUNNER.run(context -> {
            Hasher custom = mock(Hasher.class);
            Hash.extend("legacy", () -> custom);

            assertThat(Hash.driver("legacy")).isSameAs(custom);
        });
    }

    @ParameterizedTest
    @CsvSource({"driver=argon2, Did you mean", "bcrypt.rounds=3, from 4 to 31"})
    void aMistakeStopsStartUp(String property, String message) {
        RUNNER.withPropertyValues("laravel.hashing." + property)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(message));
    }

    @Test
    void namesTheDependencyThatArgonNeeds() {
        RUNNER.withClassLoader(new FilteredClassLoader("org.bouncycastle"))
                .run(context -> assertThat(Hash.make("secret")).startsWith("$2y$"))
                .withPropertyValues("laravel.hashing.driver=argon2id")
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("org.bouncycastle:bcprov-jdk18on"));
    }

    @Test
    void canBeSwitchedOff() {
        RUNNER.withPropertyValues("laravel.hashing.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(Hasher.class));
    }

    @Test
    void backsOffForTheUsersHasher() {
        Hasher own = mock(Hasher.class);
        when(own.make("secret")).thenReturn("own");

        RUNNER.withBean(Hasher.class, () -> own)
                .run(context -> assertThat(Hash.make("secret")).isEqualTo("own"));
    }
}
