package io.github.laravelspring.encryption.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.github.laravelspring.encryption.Crypt;
import io.github.laravelspring.encryption.Encrypter;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class LaravelEncryptionAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelEncryptionAutoConfiguration.class));

    @Test
    void encryptsThroughTheFacade() {
        String key = KeyRing.generateKey("AES-256-CBC");
        runner.withPropertyValues("laravel.app.key=" + key).run(context -> {
            assertThat(Crypt.decrypt(Crypt.encrypt(List.of(1, "a")))).isEqualTo(List.of(1L, "a"));
            assertThat(context.getBean(KeyRing.class).cookieEncrypter().decryptString(Crypt.encryptString("x")))
                    .isEqualTo("x");
            assertThat(context.getBean(KeyRing.class).current().text()).isEqualTo(key);
        });
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void withoutAKeyOnlyCookiesWorkAndWarnOnce(CapturedOutput output) {
        runner.run(context -> {
            Encrypter cookies = context.getBean(KeyRing.class).cookieEncrypter();
            assertThat(output).doesNotContain("temporary key");
            assertThat(cookies.decryptString(cookies.encryptString("x"))).isEqualTo("x");
            assertThat(output).containsOnlyOnce("temporary key");
            assertThatThrownBy(() -> Crypt.encryptString("x")).hasMessageContaining("key:generate");
            assertThatThrownBy(context.getBean(KeyRing.class)::current).hasMessageContaining("key:generate");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "key=base64:c2VjcmV0, 'laravel.app.key has 6 bytes, but AES-256-CBC needs 32'",
        "key=base64:c2VjcmV0!, not valid Base64",
        "previous-keys=c2VjcmV0, laravel.app.previous-keys[0] has 8 bytes",
        "cipher=DES, AES-256-GCM"
    })
    void aMalformedKeyStopsStartUpWithoutBeingQuoted(String property, String message) {
        runner.withPropertyValues("laravel.app." + property)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(MisconfigurationException.class)
                        .hasMessageContaining(message)
                        .hasMessageNotContaining("c2VjcmV0"));
    }

    @Test
    void canBeSwitchedOff() {
        runner.withPropertyValues("laravel.encryption.enabled=false")
                .run(context ->
                        assertThat(context).doesNotHaveBean(Encrypter.class).doesNotHaveBean(KeyRing.class));
    }

    @Test
    void backsOffForTheUsersEncrypter() {
        Encrypter own = mock(Encrypter.class);
        runner.withBean(Encrypter.class, () -> own)
                .run(context -> assertThat(context).getBean(Encrypter.class).isSameAs(own));
    }
}
