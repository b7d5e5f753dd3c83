package io.github.laravelspring.httpclient;

import static io.github.laravelspring.Helpers.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Digests;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder;
import org.springframework.boot.http.client.autoconfigure.HttpClientAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.imperative.ImperativeHttpClientAutoConfiguration;
import org.springframework.boot.restclient.autoconfigure.RestClientAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ByteArrayResource;
import tools.jackson.databind.json.JsonMapper;

/** Against real servers on loopback, on the JDK's client alone and on Spring Boot's client set-up. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class HttpClientTest {

    @Parameter
    boolean withBootsSetUp;

    private final List<HttpServer> servers = new ArrayList<>();
    private final CountDownLatch testEnded = new CountDownLatch(1);

    @AfterEach
    void stopServers() {
        testEnded.countDown();
        servers.forEach(server -> server.stop(0));
    }

    @Test
    void sendsQueriesJsonFormsAndFiles() {
        String root = serve(HttpClientTest::echo);
        run(() -> {
            PendingRequest api = Http.baseUrl(root + "/").withToken("secret");
            assertThat(api.withUrlParameters(Map.of("name", "a/b ?"))
                            .get("/boats/{name}?x=青", map("tags", List.of("a&b")))
                            .json("target"))
                    .isEqualTo("/boats/a%2Fb%20%3F?x=%E9%9D%92&tags%5B0%5D=a%26b");
            assertThat(api.post("boats", new Boat("青", 2)).object(Echo.class))
                    .isEqualTo(new Echo("POST", "/boats", "Bearer secret", null, "{\"name\":\"青\",\"seats\":2}"));
            assertThat(api.asForm().put("boats", new Boat("a b", 2)).json("body"))
                    .isEqualTo("name=a%20b&seats=2");
            assertThat(api.attach("log", new ByteArrayResource("day one".getBytes(UTF_8)), "log.txt")
                            .post("boats", map("crew", List.of("青")))
                            .object(Echo.class)
                            .body())
                    .contains("name=\"crew[0]\"", "青", "filename=\"log.txt\"", "day one");
            assertThatIllegalArgumentException()
                    .isThrownBy(
                            () -> api.withHeader("X-Note", "a\r\nX-Added: 1").get("/"));
            assertThatIllegalArgumentException().isThrownBy(() -> Http.get("file:///etc/hostname"));
        });
    }

    @Test
    void credentialsInAUrlBecomeAHeader() {
        String root = serve(HttpClientTest::echo);

        run(() -> assertThat(Http.delete(root.replace("://", "://ada:p%40ss@") + "/boats", List.of(1))
                        .object(Echo.class))
                .isEqualTo(new Echo("DELETE", "/boats", "Basic YWRhOnBAc3M=", null, "[1]")));
    }

    @Test
    void hostNamesAreSpeltInAsciiOrRefusedWithTheReason() {
        run(() -> {
            Http.fake(request -> Http.response(request.url(), 200));

            assertThat(Http.pool(Map.of(
                            "idn",
                            () -> Http.get("https://bücher.example:8443/ü").body())))
                    .containsEntry("idn", "https://xn--bcher-kva.example:8443/%C3%BC");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Http.get("http://my_app/"))
                    .withMessageContaining("underscore");
        });
    }

    @Test
    void aByteOrderMarkStandsInForACharset() {
        String root = serve(exchange -> answer(exchange, 200, "text/plain", "\uFEFF青".getBytes("UTF-16LE")));

        run(() -> assertThat(Http.get(root).body()).isEqualTo("青"));
    }

    @Test
    void credentialsFollowARedirectOnlyWithinTheOrigin() {
        String other = serve(HttpClientTest::echo);
        String root = serve(exchange -> {
            switch (exchange.getRequestURI().getPath()) {
                case "/here" -> redirect(exchange, 307, "/echo");
                case "/away" -> redirect(exchange, 302, other + "/echo");
                case "/loop" -> redirect(exchange, 302, "loop");
                default -> echo(exchange);
            }
        });
        run(() -> {
            PendingRequest api = Http.withToken("secret").withHeader("X-Api-Key", "key");
            assertThat(api.post(root + "/here", List.of(1)).object(Echo.class))
                    .isEqualTo(new Echo("POST", "/echo", "Bearer secret", "key", "[1]"));
            assertThat(api.post(root + "/away", List.of(1)).object(Echo.class))
                    .isEqualTo(new Echo("GET", "/echo", null, null, ""));
            assertThat(api.get(root + "/loop").found()).isTrue();
        });
    }

    @Test
    void aTimeoutCoversABodyThatStallsAndLeavesTheSinkAlone(@TempDir Path folder) {
        String root = serve(exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write('a');
            exchange.getResponseBody().flush();
            await().atMost(Duration.ofMinutes(2)).until(() -> testEnded.getCount() == 0);
        });
        run(() -> assertThatExceptionOfType(ConnectionException.class)
                .isThrownBy(() -> Http.timeout(Duration.ofMillis(500))
                        .sink(folder.resolve("file"))
                        .get(root + "/secret-path"))
                .withMessageNotContaining("secret-path"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLargeBodyNeedsASink(@TempDir Path folder) {
        String root = serve(exchange -> answer(exchange, 200, "application/octet-stream", new byte[300_000]));
        run(() -> {
            assertThatExceptionOfType(ConnectionException.class)
                    .isThrownBy(() -> Http.get(root))
                    .withMessageContaining("max-body-size");
            assertThat(Http.request().sink(folder.resolve("file")).get(root).bytes())
                    .isEmpty();
        });
        assertThat(folder.resolve("file")).hasSize(300_000);
    }

    @Test
    void aBodyIsDecodedAsItsHeaderSays() {
        String root = serve(exchange -> answer(
                exchange, 200, "application/json; charset=Big5", "[{\"name\":\"青雲\",\"seats\":1}]".getBytes("Big5")));
        run(() -> assertThat(Http.get(root).collect("", Boat.class)).containsExactly(new Boat("青雲", 1)));
    }

    @Test
    void aRetryCanChangeTheRequest() {
        String root = serve(exchange -> answer(
                exchange,
                "Bearer new".equals(exchange.getRequestHeaders().getFirst("Authorization")) ? 200 : 401,
                "text/plain",
                "why".getBytes(UTF_8)));
        run(() -> {
            assertThat(Http.get(root).unauthorized()).isTrue();
            assertThatExceptionOfType(RequestException.class)
                    .isThrownBy(() -> Http.retry(2, Duration.ZERO).get(root))
                    .withMessageContainingAll("401", "why");
            assertThat(Http.retry(2, Duration.ZERO).throwing(false).get(root).status())
                    .isEqualTo(401);
            assertThat(Http.request()
                            .retry(2, Duration.ZERO, (failure, request) -> request.withToken("new"))
                            .get(root)
                            .ok())
                    .isTrue();
        });
    }

    @Test
    void answersADigestChallenge() {
        String root = serve(exchange -> {
            String given = Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), "");
            String expected = md5(md5("skipper:dock:secret") + ":n1:00000001:"
                    + Str.betweenFirst(given, "cnonce=\"", "\"") + ":auth:" + md5("GET:/a?b=1"));
            exchange.getResponseHeaders()
                    .add(
                            "WWW-Authenticate",
                            "Digest realm=\"dock\", qop=\"auth,auth-int\", nonce=\"n1\", opaque=\"o\"");
            answer(
                    exchange,
                    given.contains(expected) && given.contains("opaque=\"o\"") ? 200 : 401,
                    "text/plain",
                    new byte[1]);
        });
        run(() -> assertThat(Stream.of("secret", "wrong")
                        .map(password -> Http.withDigestAuth("skipper", password)
                                .get(root + "/a?b=1")
                                .status()))
                .containsExactly(200, 401));
    }

    @Test
    void aPoolsRequestsAreUnderWayTogether() {
        Phaser both = new Phaser(2);
        String root = serve(exchange -> {
            both.arriveAndAwaitAdvance();
            echo(exchange);
        });
        run(() -> assertThat(Http.pool(List.of(
                        () -> Http.get(root + "/a").json("target"),
                        () -> Http.get(root + "/b").json("target"))))
                .containsExactly("/a", "/b"));
    }

    private void run(Runnable test) {
        ApplicationContextRunner runner =
                HttpFakeTest.RUNNER.withPropertyValues("laravel.http-client.max-body-size=100KB");
        if (withBootsSetUp) {
            runner = runner.withConfiguration(AutoConfigurations.of(
                    HttpClientAutoConfiguration.class,
                    ImperativeHttpClientAutoConfiguration.class,
                    RestClientAutoConfiguration.class));
        } else {
            runner = runner.withClassLoader(new FilteredClassLoader(ClientHttpRequestFactoryBuilder.class));
        }
        runner.run(context -> test.run());
    }

    private String serve(HttpHandler handler) {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
            server.createContext("/", handler);
            server.setExecutor(task -> new Thread(task).start());
            server.start();
            servers.add(server);
            return "http://127.0.0.1:" + server.getAddress().getPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void echo(HttpExchange exchange) throws IOException {
        Echo echo = new Echo(
                exchange.getRequestMethod(),
                exchange.getRequestURI().toString(),
                exchange.getRequestHeaders().getFirst("Authorization"),
                exchange.getRequestHeaders().getFirst("X-Api-Key"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        answer(exchange, 200, "application/json", JsonMapper.shared().writeValueAsBytes(echo));
    }

    private static void redirect(HttpExchange exchange, int status, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        answer(exchange, status, "text/plain", new byte[1]);
    }

    private static void answer(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", type);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static String md5(String text) {
        return Digests.hex("MD5", text);
    }

    record Boat(String name, int seats) {}

    record Echo(String method, String target, String authorization, String key, String body) {}
}
