package io.github.laravelspring.validation.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import com.sun.net.httpserver.HttpServer;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.validation.BreachedPasswords;
import io.github.laravelspring.validation.DnsLookup;
import io.github.laravelspring.validation.ValidationFactory;
import io.github.laravelspring.validation.Validator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.mock.web.MockMultipartFile;

class LaravelValidationAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelTranslationAutoConfiguration.class,
                    LaravelValidationAutoConfiguration.class));

    @Test
    void speaksTheAppsLanguageAndFallsBackToEnglish() {
        runner.withPropertyValues("laravel.app.locale=zh_TW")
                .run(context -> assertThatThrownBy(
                                () -> Validator.validate(Map.of(), Map.of("姓名", "required|present", "x", "required")))
                        .hasMessageMatching("請填寫.+。 （另有 1 項錯誤）"));
        runner.withPropertyValues("laravel.app.locale=nb", "laravel.app.fallback-locale=sv")
                .run(context -> assertThat(Validator.make(Map.of(), Map.of("name", "required"))
                                .errors()
                                .first())
                        .isEqualTo("Please fill in the name."));
    }

    @Test
    void aLaravelLanguageFileOverridesTheMessages(@TempDir Path lang) throws IOException {
        Files.writeString(Files.createDirectory(lang.resolve("en")).resolve("validation.php"), """
                <?php
                return [
                    'required_if' => ':Attribute? :other is :value.',
                    'max' => ['array' => 'Too many.'],
                    'custom' => ['guests.*.name' => ['string' => 'Guest :position needs a name.']],
                    'attributes' => ['card' => 'card number'],
                    'values' => ['pay' => ['cc' => 'by card']],
                ];
                """);
        Map<String, Object> data = Map.of("pay", "cc", "guests", List.of(Map.of("name", 1)));

        runner.withPropertyValues("laravel.translation.paths=" + lang.toUri())
                .run(context -> assertThat(Validator.make(
                                        data,
                                        Map.of("card", "required_if:pay,cc", "guests.*.name", "string", "pay", "max:1"))
                                .errors()
                                .all())
                        .containsExactlyInAnyOrder(
                                "Card number? pay is by card.",
                                "Guest 1 needs a name.",
                                "The pay can be 1 characters long at most."));
    }

    @Test
    void canBeSwitchedOff() {
        runner.withPropertyValues("laravel.validation.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(ValidationFactory.class));
    }

    @Test
    void backsOffForTheUsersFactory() {
        ValidationFactory own = mock(ValidationFactory.class);
        runner.withBean(ValidationFactory.class, () -> own)
                .run(context ->
                        assertThat(context).getBean(ValidationFactory.class).isSameAs(own));
    }

    @Test
    void namesWhatARuleLacks() {
        runner.withClassLoader(new FilteredClassLoader("org.apache.tika", "org.hibernate.validator"))
                .run(context -> {
                    Map<String, Object> data = Map.of("a", new MockMultipartFile("a", new byte[1]), "b", "x");

                    assertThatThrownBy(() -> Validator.validate(data, Map.of("a", "image")))
                            .hasMessageContaining("org.apache.tika:tika-core");
                    assertThatThrownBy(() -> Validator.validate(data, Map.of("b", "unique:users")))
                            .hasMessageContaining("spring-boot-starter-jdbc");
                });
    }

    @Test
    void sendsOnlyAHashPrefixToTheBreachServiceAndSurvivesItsOutage() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/range/5BAA6", exchange -> {
            boolean prefixOnly = exchange.getRequestURI().toString().equals("/range/5BAA6");
            byte[] body = "003D68EB55068C33ACE09247EE4C639306B:3\r\n1E4C9B93F3F0682250B6CF8331B7EE68FD8:42"
                    .getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(prefixOnly ? 200 : 400, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            runner.withPropertyValues(
                            "laravel.validation.breached-passwords.url=http://127.0.0.1:"
                                    + server.getAddress().getPort() + "/range",
                            "laravel.validation.breached-passwords.timeout=60s")
                    .run(context -> {
                        assertThat(context.getBean(BreachedPasswords.class).timesSeen("password"))
                                .isEqualTo(42);
                        assertThat(context.getBean(BreachedPasswords.class).timesSeen("answered with 404"))
                                .isZero();
                    });
        } finally {
            server.stop(0);
        }
    }

    @Test
    void asksTheConfiguredNameServer() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0))) {
            CompletableFuture.runAsync(() -> answerQuestions(socket));

            runner.withPropertyValues(
                            "laravel.validation.dns.servers=127.0.0.1:" + socket.getLocalPort(),
                            "laravel.validation.dns.timeout=60s")
                    .run(context -> {
                        DnsLookup dns = context.getBean(DnsLookup.class);

                        assertThat(List.of(
                                        dns.hasAddress("site.example"),
                                        dns.acceptsMail("site.example"),
                                        dns.hasAddress("nomail.example")))
                                .containsOnly(true);
                        assertThat(List.of(
                                        dns.hasAddress("gone.example"),
                                        dns.acceptsMail("gone.example"),
                                        dns.acceptsMail("nomail.example")))
                                .containsOnly(false);
                    });
        }
    }

    /** Every name but "gone" has an address, and "nomail" has a null MX record. */
    private static void answerQuestions(DatagramSocket socket) {
        try {
            while (!socket.isClosed()) {
                DatagramPacket question = new DatagramPacket(new byte[512], 512);
                socket.receive(question);
                String text = new String(question.getData(), 0, question.getLength(), StandardCharsets.ISO_8859_1);
                int type = text.charAt(text.length() - 3);
                String record = type == 1
                        ? "c00c000100010000003c00047f000001"
                        : text.contains("nomail") ? "c00c000f00010000003c0003000000" : "";
                boolean gone = text.contains("gone");
                ByteBuffer answer = ByteBuffer.wrap(question.getData())
                        .putShort(2, (short) (gone ? 0x8183 : 0x8180))
                        .putShort(6, (short) (gone || record.isEmpty() ? 0 : 1));
                answer.position(question.getLength()).put(HexFormat.of().parseHex(gone ? "" : record));
                socket.send(new DatagramPacket(answer.array(), answer.position(), question.getSocketAddress()));
            }
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
    }
}
