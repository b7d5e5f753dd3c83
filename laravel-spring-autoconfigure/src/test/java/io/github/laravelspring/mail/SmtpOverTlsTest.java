package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import java.io.IOException;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.mail.autoconfigure.MailSenderAutoConfiguration;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** The server's certificate is self-signed, and names 127.0.0.1 but not localhost. */
class SmtpOverTlsTest {

    private static final String STORE = "classpath:mail-tls/throwaway.p12";
    private static final String PASSWORD = "throwaway";

    private final GreenMail server = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
    private final JksSslStoreDetails store =
            JksSslStoreDetails.forLocation(STORE).withPassword(PASSWORD);
    private final SSLContext tls = SslBundle.of(new JksSslStoreBundle(store, store), SslBundleKey.of(PASSWORD))
            .createSslContext();

    @BeforeEach
    void startServer() {
        server.start();
        server.setUser("shop@example.com", "shop", "secret");
    }

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tls", "ssl"})
    void aMailersOwnServerNeedsATrustedCertificateOfItsName(String encryption) throws IOException {
        try (TlsFront front =
                new TlsFront(tls, encryption.equals("tls"), server.getSmtp().getPort())) {
            app().withPropertyValues(mailer("untrusted", front, encryption, "host=127.0.0.1"))
                    .withPropertyValues(mailer("misnamed", front, encryption, "host=localhost", "ssl-bundle=mail"))
                    .withPropertyValues(mailer("trusted", front, encryption, "host=127.0.0.1", "ssl-bundle=mail"))
                    .run(context -> {
                        assertThatThrownBy(() -> send("untrusted")).hasMessageContaining("PKIX");
                        assertThatThrownBy(() -> send("misnamed")).hasMessageContaining("localhost");
                        assertThat(server.getReceivedMessages()).isEmpty();
                        send("trusted");
                        assertThat(server.getReceivedMessages()).hasSize(1);
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"properties.mail.smtp.starttls.enable", "ssl.enabled"})
    void springsSenderKeepsItsEncryption(String setting) throws IOException {
        try (TlsFront front =
                new TlsFront(tls, setting.contains("starttls"), server.getSmtp().getPort())) {
            app().withPropertyValues(
                            "spring.mail.host=127.0.0.1",
                            "spring.mail.port=" + front.port(),
                            "spring.mail.ssl.bundle=mail",
                            "spring.mail." + setting + "=true")
                    .run(context -> send("smtp"));
        }

        assertThat(server.getReceivedMessages()).hasSize(1);
    }

    private static ApplicationContextRunner app() {
        return MailApp.runner()
                .withConfiguration(AutoConfigurations.of(SslAutoConfiguration.class, MailSenderAutoConfiguration.class))
                .withPropertyValues(
                        "spring.ssl.bundle.jks.mail.truststore.location=" + STORE,
                        "spring.ssl.bundle.jks.mail.truststore.password=" + PASSWORD);
    }

    private static void send(String mailer) {
        Mail.mailer(mailer).raw("x", mail -> mail.to("ada@example.com"));
    }

    private static String[] mailer(String name, TlsFront front, String encryption, String... more) {
        Stream<String> settings = Stream.of(
                "transport=smtp",
                "port=" + front.port(),
                "encryption=" + encryption,
                "username=shop",
                "password=secret");
        return Stream.concat(settings, Stream.of(more))
                .map(setting -> "laravel.mail.mailers." + name + "." + setting)
                .toArray(String[]::new);
    }
}
