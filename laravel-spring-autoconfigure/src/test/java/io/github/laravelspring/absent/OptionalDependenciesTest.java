package io.github.laravelspring.absent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.testsupport.Jvm;
import io.github.laravelspring.testsupport.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Starts an application with all of its auto-configuration, in a JVM that lacks some jars. A filtering class loader would
 * not do: the library's classes would still link against what it hides.
 */
class OptionalDependenciesTest {

    /** From the start of optional dependencies' names to the jars that go with them, those that need them included. */
    private static final Map<String, String> JARS = Map.ofEntries(
            entry(
                    "spring-boot-starter-webmvc",
                    "spring-webmvc|spring-boot-(webmvc|tomcat|servlet|web-server)|tomcat-embed-(core|websocket)"),
            entry("spring-boot-starter-thymeleaf", "thymeleaf.*|spring-boot-thymeleaf"),
            entry(
                    "spring-boot-starter-validation",
                    "hibernate-validator|jakarta.validation-api|spring-boot-validation"),
            entry("spring-boot-starter-jdbc", "spring-(jdbc|orm|session-jdbc|boot-jdbc|boot-sql)|HikariCP"),
            entry("spring-boot-starter-mail", "spring-boot-mail|angus-mail|jakarta.mail-api"),
            entry("spring-security-core", "spring-security-.*"),
            entry("spring-security-web", "spring-security-(web|config)"),
            entry("spring-orm", "spring-orm"),
            entry("jakarta.persistence-api", "jakarta.persistence-api|hibernate-core"),
            entry("spring-websocket", "spring-websocket"),
            entry("spring-boot-restclient", "spring-boot-(restclient|http-client)"),
            entry("spring-data-redis", "spring-(session-)?data-redis"),
            entry("spring-session-jdbc", "spring-session-.*"),
            entry("spring-rabbit", "spring-(rabbit|amqp)|amqp-client"),
            entry("spring-boot-health", "spring-boot-health"),
            entry("spring-test", "spring-test|spring-boot-test.*"),
            entry("micrometer-core", "micrometer-core"),
            entry("caffeine", "caffeine"),
            entry("picocli", "picocli"),
            entry("jline", "jline-.*"),
            entry("tika-core", "tika-core"),
            entry("commonmark", "commonmark.*"),
            entry("jsoup", "jsoup"),
            entry("s3", "s3|dynamodb|sesv2|sqs|aws-.*|sdk-core|auth|regions"),
            entry("dynamodb", "dynamodb"),
            entry("sesv2", "sesv2"),
            entry("sqs", "sqs"),
            entry("sshd-sftp", "sshd-.*"),
            entry("commons-net", "commons-net"),
            entry("datafaker", "datafaker"),
            entry("bcprov", "bcprov-.*"));

    @Test
    void everyOptionalDependencyIsListed() throws IOException {
        List<String> optional = Jsoup.parse(Files.readString(Path.of("pom.xml")), Parser.xmlParser())
                .select("dependency:has(optional) > artifactId")
                .eachText();

        assertThat(optional)
                .isNotEmpty()
                .allMatch(name -> JARS.keySet().stream().anyMatch(name::startsWith));
    }

    /** Each start takes seconds, so they go one by one only in a soak run. */
    static Stream<String> absences() {
        Stream<String> together = Stream.of(".*", "(?!spring-boot-starter-(webmvc|jdbc)).*");
        return Stream.concat(together, JARS.keySet().stream().sorted().limit(Prerequisites.size(0, JARS.size())));
    }

    @ParameterizedTest
    @MethodSource("absences")
    void anApplicationStartsWithout(String dependencies, @TempDir Path folder) throws Exception {
        String absent = JARS.keySet().stream()
                .filter(name -> name.matches(dependencies))
                .map(JARS::get)
                .collect(Collectors.joining("|"));
        List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        List<String> kept = all.stream()
                .filter(jar -> !Path.of(jar).getFileName().toString().matches("(" + absent + ")-\\d.*\\.jar"))
                .toList();
        ProcessBuilder java = Jvm.running(BareApplication.class, List.of())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        java.environment().put("CLASSPATH", String.join(File.pathSeparator, kept));

        Process process = java.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(kept).hasSizeLessThan(all.size());
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("A job ran.");
        assertThat(folder).isEmptyDirectory();
    }
}
