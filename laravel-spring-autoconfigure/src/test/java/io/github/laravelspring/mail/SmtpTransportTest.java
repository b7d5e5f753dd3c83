package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import io.github.laravelspring.testsupport.OwnServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.mail.autoconfigure.MailSenderAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class SmtpTransportTest extends MimeTransportContract {

    private final GreenMail server = new GreenMail(ServerSetupTest.SMTP.dynamicPort());

    @BeforeEach
    void startServer() {
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @Override
    ApplicationContextRunner app() {
        return MailApp.runner()
                .withConfiguration(AutoConfigurations.of(MailSenderAutoConfiguration.class))
                .withPropertyValues(
                        "laravel.mail.default=smtp",
                        "spring.mail.host=127.0.0.1",
                        "spring.mail.port=" + server.getSmtp().getPort(),
                        "spring.mail.properties.mail.smtp.localhost=localhost");
    }

    @Override
    byte[] source() throws Exception {
        ByteArrayOutputStream source = new ByteArrayOutputStream();
        server.getReceivedMessages()[0].writeTo(source);
        return source.toByteArray();
    }

    @Override
    List<String> deliveredTo() {
        return server.getUserManager().listUser().stream()
                .map(user -> user.getEmail())
                .toList();
    }

    @Test
    void aMailerCanHaveAServerAndAnAccountOfItsOwn() {
        server.setUser("shop@example.com", "shop", "right");
        app().withPropertyValues(ownServer(
                        "right", server.getSmtp().getPort(), "encryption=none", "username=shop", "password=right"))
                .withPropertyValues(ownServer(
                        "wrong", server.getSmtp().getPort(), "encryption=none", "username=shop", "password=wrong"))
                .withPropertyValues(ownServer("strict", server.getSmtp().getPort()))
                .run(context -> {
                    assertThatThrownBy(() -> send("wrong")).hasMessageContaining("Authentication failed");
                    assertThatThrownBy(() -> send("strict")).hasMessageContaining("STARTTLS");
                    send("right");
                    assertThat(server.getReceivedMessages()).hasSize(1);
                });
    }

    @Test
    void failoverPassesOverServersThatAreDownOrSilent() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            app().withPropertyValues(ownServer("down", OwnServer.freePort()))
                    .withPropertyValues(ownServer("silent", silent.getLocalPort(), "timeout=100ms"))
                    .withPropertyValues(
                            "laravel.mail.mailers.failover.mailers=down,silent,smtp,array",
                            "laravel.mail.mailers.hopeless.transport=failover",
                            "laravel.mail.mailers.hopeless.mailers=down,silent")
                    .run(context -> {
                        send("failover");
                        assertThat(server.getReceivedMessages()).hasSize(1);
                        assertThat(MailApp.messages()).isEmpty();
                        assertThatThrownBy(() -> send("hopeless"))
                                .isInstanceOf(MailTransportException.class)
                                .hasMessageContainingAll("down: ", "silent: ");
                    });
        }
    }

    private static void send(String mailer) {
        Mail.mailer(mailer).raw("x", mail -> mail.to("ada@example.com"));
    }

    private static String[] ownServer(String mailer, int port, String... more) {
        return Stream.concat(Stream.of("transport=smtp", "host=127.0.0.1", "port=" + port), Stream.of(more))
                .map(setting -> "laravel.mail.mailers." + mailer + "." + setting)
                .toArray(String[]::new);
    }
}
