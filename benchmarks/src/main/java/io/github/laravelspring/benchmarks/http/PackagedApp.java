package io.github.laravelspring.benchmarks.http;

import io.github.laravelspring.benchmarks.Measurement;
import io.github.laravelspring.foundation.internal.Polling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/** One of the jars of {@code benchmarks/apps}, running on a loopback port. */
final class PackagedApp implements AutoCloseable {

    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");

    private final CookieManager cookies = new CookieManager();
    private final HttpClient client =
            HttpClient.newBuilder().cookieHandler(cookies).build();
    private final Process process;
    private final String root;

    PackagedApp(String name, String... arguments) {
        try (ServerSocket free = new ServerSocket(0)) {
            root = "http://127.0.0.1:" + free.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        process = launch(
                name,
                Stream.concat(
                                Stream.of(arguments),
                                Stream.of("--server.port=" + URI.create(root).getPort()))
                        .toArray(String[]::new));
    }

    /** {@code APP_OPTS} reaches the JVM, for example to record a profile. */
    static Process launch(String name, String... arguments) {
        List<String> command = new ArrayList<>(List.of("java", "-Xms512m", "-Xmx512m"));
        command.addAll(List.of(StringUtils.tokenizeToStringArray(System.getenv("APP_OPTS"), " ")));
        command.addAll(List.of(
                "-jar",
                "benchmarks/apps/" + name + "/target/app.jar",
                "--server.address=127.0.0.1",
                "--logging.level.root=error",
                "--spring.main.banner-mode=off",
                "--server.tomcat.max-keep-alive-requests=-1"));
        command.addAll(List.of(arguments));
        return start(new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT));
    }

    /** Waits for the application to start, and keeps the session that the answer opens. */
    String get(String path) {
        AtomicReference<String> body = new AtomicReference<>();
        Assert.state(
                Polling.until(Duration.ofMinutes(3), () -> {
                    body.set(client.sendAsync(
                                    HttpRequest.newBuilder(URI.create(root + path))
                                            .build(),
                                    HttpResponse.BodyHandlers.ofString())
                            .handle((response, failure) -> failure == null ? response.body() : null)
                            .join());
                    return body.get() != null;
                }),
                "The application did not start");
        return body.get();
    }

    Measurement underLoad(String path) {
        String cookie = cookies.getCookieStore().getCookies().stream()
                .map(each -> each.getName() + "=" + each.getValue())
                .collect(Collectors.joining("; "));
        List<String> command = new ArrayList<>(List.of("wrk", "-t1", "-c32", "-d1s", root + path));
        if (!cookie.isEmpty()) {
            command.addAll(1, List.of("-H", "Cookie: " + cookie));
        }
        return () -> {
            String report =
                    start(new ProcessBuilder(command)).inputReader().lines().collect(Collectors.joining("\n"));
            Matcher rate = RATE.matcher(report);
            Assert.state(rate.find() && !report.contains("Non-2xx"), report);
            return Double.parseDouble(rate.group(1));
        };
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
