package io.github.laravelspring.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts another JVM. */
public final class Jvm {
    private Jvm() {}

    /** Runs a class of the tests, on their class path. */
    public static ProcessBuilder running(Class<?> main, List<String> options, String... arguments) {
        ProcessBuilder builder = java(options);
        builder.command().add(main.getName());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }

    public static Process start(Path log, List<String> arguments) throws IOException {
        return start(log, arguments, "C.UTF-8");
    }

    public static Process start(Path log, List<String> arguments, String locale) throws IOException {
        ProcessBuilder builder = java(arguments).redirectErrorStream(true).redirectOutput(log.toFile());

        builder.environment().put("LC_ALL", locale);

        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }

    /** The first group of the pattern, once the process has printed it. */
    public static String awaitOutput(Process process, Path log, Pattern pattern) throws IOException {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !process.isAlive() || pattern.matcher(textOf(log)).find());
        Matcher found = pattern.matcher(textOf(log));
        assertThat(found.find()).as(textOf(log)).isTrue();
        return found.group(1);
    }

    public static String textOf(Path log) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    private static ProcessBuilder java(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + Prerequisites.size(1, 4));
        builder.command().addAll(arguments);
        builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
        return builder;
    }
}
