package io.github.laravelspring.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts another JVM. */
final class Jvm {
    private Jvm() {}

    static Process start(Path log, List<String> arguments) throws IOException {
        return start(log, arguments, "C.UTF-8");
    }

    static Process start(Path log, List<String> arguments, String locale) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + Prerequisites.size(1, 4)));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("LC_ALL", locale);
        builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }

    /** The first group of the pattern, once the process has printed it. */
    static String awaitOutput(Process process, Path log, Pattern pattern) throws IOException {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !process.isAlive() || pattern.matcher(textOf(log)).find());
        Matcher found = pattern.matcher(textOf(log));
        assertThat(found.find()).as(textOf(log)).isTrue();
        return found.group(1);
    }

    static String textOf(Path log) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }
}
