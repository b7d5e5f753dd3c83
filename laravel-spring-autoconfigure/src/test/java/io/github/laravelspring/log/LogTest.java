package io.github.laravelspring.log;

import static io.github.laravelspring.Helpers.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.core.FileAppender;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.httpclient.ClientTransport;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.httpclient.autoconfigure.LaravelHttpClientAutoConfiguration;
import io.github.laravelspring.log.autoconfigure.LaravelLogAutoConfiguration;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.slf4j.Logger;
import org.slf4j.MDC;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
class LogTest {

    @TempDir
    Path base;

    @Test
    void writesLaravelsLineAtEveryLevel() {
        run(
                () -> {
                    Log.emergency("a");
                    Log.alert("b");
                    Log.critical("c");
                    Log.error("d");
                    Log.warning("e");
                    Log.notice("訂單 {order} {other}", map("order", 7, "note", null));
                    Log.info("too low");
                    Log.debug("too low");
                },
                "default=single",
                "level=notice",
                "channels.single.name=shop");

        assertThat(lines("laravel.log"))
                .containsExactly(
                        "[2030-01-31 09:00:00] shop.EMERGENCY: a",
                        "[2030-01-31 09:00:00] shop.ALERT: b",
                        "[2030-01-31 09:00:00] shop.CRITICAL: c",
                        "[2030-01-31 09:00:00] shop.ERROR: d",
                        "[2030-01-31 09:00:00] shop.WARNING: e",
                        "[2030-01-31 09:00:00] shop.NOTICE: 訂單 7 {other} {\"order\":7,\"note\":null}");
    }

    @Test
    void byDefaultWritesThroughTheCallersLoggerAndMakesNoFile(CapturedOutput output) {
        run(() -> Log.warning("Low stock of {}", Map.of("left", 2)));

        assertThat(output.getOut().lines())
                .anySatisfy(line -> assertThat(line).contains("WARN", "LogTest", "Low stock of {} {\"left\":2}"));
        assertThat(base).isEmptyDirectory();
    }

    @Test
    void noValueCanForgeAnEntry(CapturedOutput output) {
        String forged = "x\r\n[forged] one\u2028[forged] two\u0085[forged]\u001b[2J";
        run(() -> {
            Log.shareContext(Map.of("shared", forged));
            Log.stack("app", "single")
                    .error(
                            forged,
                            Map.of(
                                    forged,
                                    forged,
                                    "exception",
                                    new IllegalStateException("outer", new IOException(forged))));
            assertThat(MDC.get("shared")).doesNotContain("\n");
        });

        String file = String.join("\n", lines("laravel.log"));
        assertThat(file).contains("java.io.IOException: x\\r\\n[forged]").doesNotContain("\u001b");
        assertThat(file.split("\\R")).filteredOn(line -> !line.startsWith("\t")).hasSize(1);
        assertThat(output.getAll().split("\\R")).noneMatch(line -> line.startsWith("[forged]"));
    }

    @Test
    void anyTextIsOneLineOfJsonThatReadsBack() {
        Random random = new Random(18);
        List<String> messages = Stream.generate(() -> new String(
                        random.ints(30, 0, random.nextBoolean() ? 170 : 0x2100).toArray(), 0, 30))
                .limit(200)
                .toList();
        run(() -> messages.forEach(Log::info), "default=single", "channels.single.formatter=json");

        assertThat(lines("laravel.log"))
                .map(line -> JsonMapper.shared().readTree(line).get("message").asString())
                .isEqualTo(messages);
    }

    @Test
    void aContextThatIsNotJsonStillLogs() {
        List<Object> loop = new ArrayList<>();
        loop.add(List.of(loop));
        run(() -> Log.channel("single").info("Kept", map("loop", loop, "day", LocalDate.of(2030, 1, 2))));

        assertThat(lines("laravel.log"))
                .singleElement()
                .asString()
                .endsWith("Kept {\"loop\":\"[java.util.ArrayList]\",\"day\":\"2030-01-02\"}");
    }

    @Test
    void aStackAppliesEachLevelAndStopsAtAMemberThatDoesNotBubble() {
        run(
                () -> {
                    Log.info("low");
                    Log.error("high");
                },
                "default=stack",
                "channels.stack.channels=errors,single",
                "channels.errors.driver=single",
                "channels.errors.path=storage/logs/errors.log",
                "channels.errors.level=error",
                "channels.errors.bubble=false");

        assertThat(lines("errors.log")).singleElement().asString().endsWith("high");
        assertThat(lines("laravel.log")).singleElement().asString().endsWith("low");
    }

    @Test
    void dailyFilesAreKeptForTheirDays() throws IOException {
        Path logs = Files.createDirectories(base.resolve("storage/logs"));
        for (String name : List.of("laravel-2030-01-29.log", "laravel-2030-01-30.log", "laravel-notes.log")) {
            Files.createFile(logs.resolve(name));
        }
        run(() -> Log.info("today"), "default=daily", "channels.daily.days=2", "channels.daily.permission=0600");

        assertThat(logs.toFile().list())
                .containsExactlyInAnyOrder("laravel-2030-01-30.log", "laravel-2030-01-31.log", "laravel-notes.log");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(logs.resolve("laravel-2030-01-31.log"))))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void builtChannelsShareAFileFromManyThreads(boolean locking) {
        Map<String, Object> settings =
                Map.of("driver", "single", "path", base.resolve("storage/logs/import (1).log"), "locking", locking);
        run(() -> IntStream.range(0, 200).parallel().forEach(number -> {
            Thread.currentThread().interrupt();
            Log.build(settings).info("row " + number);
            assertThat(Thread.interrupted()).isTrue();
        }));

        assertThat(lines("import (1).log")).hasSize(200).doesNotHaveDuplicates();
    }

    @Test
    void anUnwritableFileLosesNothingAndFailsNothing(CapturedOutput output) throws IOException {
        Files.createFile(base.resolve("storage"));
        run(() -> Log.channel("single").error("Still here"));

        assertThat(output).contains("A log channel failed", "Still here");
    }

    @Test
    void contextFollowsAsyncWorkAndEndsWithItsScope() {
        run(() -> {
            Log.fake();
            try (ExecutionScope request = App.current().openScope()) {
                Log.shareContext(Map.of("request", 7));
                Log.channel("audit").withContext(Map.of("user", "ada"));
                CompletableFuture.runAsync(
                                request.propagateTo(() -> Log.channel("audit").info(MDC.get("request"))))
                        .join();
                Log.info("other channel");
                try (ExecutionScope inner = App.current().openScope()) {
                    Log.flushSharedContext();
                    assertThat(MDC.get("request")).isNull();
                }
                assertThat(MDC.get("request")).isEqualTo("7");
            }
            Log.channel("audit").info("after");

            assertThat(Log.recorded())
                    .map(entry -> entry.channel() + " " + entry.message() + " " + entry.context())
                    .containsExactly(
                            "audit 7 {request=7, user=ada}", "app other channel {request=7}", "audit after {}");
        });
    }

    @Test
    void tapsProcessorsAndFactoriesCustomiseAChannel() {
        run(
                () -> {
                    Log.info("Card {card}", Map.of("card", "4242"));
                    Log.extend(
                            "upper",
                            settings -> (entry, formatter) ->
                                    InMemory.WRITTEN.add(settings.with().get("prefix") + entry.message()));
                    Log.build(Map.of("driver", "upper", "with", Map.of("prefix", ">")))
                            .info("built");
                },
                "default=mine",
                "channels.mine.driver=custom",
                "channels.mine.via=" + InMemory.class.getName(),
                "channels.mine.tap=" + Terse.class.getName(),
                "channels.mine.processors=" + Redact.class.getName());

        assertThat(InMemory.WRITTEN).containsExactly("INFO\n\tCard ***", ">built");
    }

    @Test
    void anyLogbackAppenderIsAChannel() {
        run(
                () -> Log.info("Through Logback"),
                "default=logback",
                "channels.logback.appender=" + FileAppender.class.getName(),
                "channels.logback.with.file=" + base.resolve("storage/logs/appender.log"),
                "channels.logback.with.immediate-flush=false");

        assertThat(lines("appender.log")).containsExactly("[2030-01-31 09:00:00] production.INFO: Through Logback");
    }

    @Test
    void syslogGetsOneDatagramOfWholeCharacters() throws IOException {
        try (DatagramSocket server = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(30_000);
            run(
                    () -> Log.alert("磁碟".repeat(9000)),
                    "default=papertrail",
                    "channels.papertrail.host=127.0.0.1",
                    "channels.papertrail.port=" + server.getLocalPort(),
                    "channels.papertrail.facility=16");
            DatagramPacket packet = new DatagramPacket(new byte[65_000], 65_000);
            server.receive(packet);

            assertThat(new String(packet.getData(), 0, packet.getLength(), UTF_8))
                    .matches("<129>1 2030-01-31T09:00:00.000Z \\S+ laravel \\d+ - - production.ALERT: [磁碟]{2000,}");
        }
    }

    @Test
    void slackGetsCriticalEntriesAsPlainText() {
        run(
                () -> {
                    Http.fake();
                    Log.error("too low");
                    Log.critical("Down <!channel>");

                    await().untilAsserted(() ->
                            Http.assertSent(request -> "CRITICAL: Down &lt;!channel&gt;".equals(request.data("text"))
                                    && ":boom:".equals(request.data("icon_emoji"))));
                    Http.assertSentCount(1);
                },
                "default=slack",
                "channels.slack.url=https://slack.test/hook",
                "channels.slack.emoji=:boom:");
    }

    @Test
    void aDeadWebhookNeitherBlocksNorFails(CapturedOutput output) {
        CountDownLatch allLogged = new CountDownLatch(1);
        ClientTransport hanging = (request, limits) -> {
            await().atMost(Duration.ofMinutes(1)).pollDelay(Duration.ZERO).until(() -> allLogged.getCount() == 0);
            throw new IllegalStateException("No route to " + request.url());
        };
        runner("default=slack", "channels.slack.url=https://slack.test/secret-hook")
                .withBean(ClientTransport.class, () -> hanging)
                .run(context -> {
                    IntStream.range(0, 1100).forEach(number -> Log.critical("Down"));
                    allLogged.countDown();
                    await().untilAsserted(() -> assertThat(output).contains("did not reach Slack", "were dropped"));
                });

        assertThat(output).doesNotContain("secret-hook");
    }

    @Test
    void theFakeAsserts() {
        run(() -> {
            Log.fake();
            Log.assertNothingLogged();
            Log.warning("Low stock");

            Log.assertLogged(Severity.WARNING, "stock");
            Log.assertNotLogged(entry -> entry.severity().isAtLeast(Severity.ERROR));
            assertThatThrownBy(Log::assertNothingLogged).hasMessageContaining("WARNING Low stock");
            assertThatThrownBy(() -> Log.assertLogged(Severity.INFO, "stock")).isInstanceOf(AssertionError.class);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        default=dayly | daily
        channels.mine.driver=slak | slack
        channels.slack.level=error | has no "url"
        channels.stack.channels=stack | holds itself
        channels.single.permission=420 | in quotes
        channels.single.formatter=xml | line, json
        channels.single.tap=java.lang.String | is not a LogTap
        """)
    void aMistakeStopsStartUp(String property, String hint) {
        runner(property).run(context -> assertThat(context).getFailure().hasStackTraceContaining(hint));
    }

    @Test
    void backsOff() {
        runner("enabled=false").run(context -> assertThat(context).doesNotHaveBean(LogManager.class));
        runner().withClassLoader(new FilteredClassLoader(Logger.class))
                .run(context -> assertThat(context).doesNotHaveBean(LogManager.class));
        runner().withBean(LogManager.class, () -> Mockito.mock(LogManager.class))
                .run(context -> assertThat(context).doesNotHaveBean("laravelLogManager"));
        runner("channels.logback.appender=java.lang.String")
                .withClassLoader(new FilteredClassLoader("ch.qos.logback"))
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("ch.qos.logback:logback-classic"));
    }

    private void run(Runnable test, String... properties) {
        runner(properties).run(context -> {
            try (ExecutionScope scope = context.getBean(Application.class).openScope()) {
                test.run();
            }
        });
    }

    private ApplicationContextRunner runner(String... properties) {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        LaravelFoundationAutoConfiguration.class,
                        LaravelHttpClientAutoConfiguration.class,
                        LaravelLogAutoConfiguration.class))
                .withBean(Clock.class, () -> Clock.fixed(Instant.parse("2030-01-31T09:00:00Z"), ZoneOffset.UTC))
                .withPropertyValues("laravel.app.base-path=" + base)
                .withPropertyValues(Stream.of(properties)
                        .map(property -> "laravel.log." + property)
                        .toArray(String[]::new));
    }

    private List<String> lines(String file) {
        return Assertions.linesOf(base.resolve("storage/logs").resolve(file), UTF_8);
    }

    static class InMemory implements LogDriver {
        static final List<String> WRITTEN = new CopyOnWriteArrayList<>();

        @Override
        public LogWriter create(LogChannelSettings settings) {
            return (entry, formatter) -> WRITTEN.add(formatter.format(entry));
        }
    }

    static class Terse implements LogTap {
        @Override
        public void customize(LogChannel channel) {
            channel.getHandlers()
                    .forEach(handler -> handler.setFormatter(entry -> entry.severity() + "\n" + entry.message()));
        }
    }

    static class Redact implements LogProcessor {
        @Override
        public LogEntry process(LogEntry entry) {
            return entry.with("card", "***");
        }
    }
}
