package io.github.laravelspring.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Config;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.testsupport.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** Starts a web application in a JVM of its own, because a command line ends the process. */
@Timeout(180)
class ArtisanModeTest {

    @TempDir
    Path folder;

    record Ending(int exitCode, String output, String errorOutput) {}

    @EnableScheduling
    @Import({Report.class, Link.class, Watch.class})
    @ImportAutoConfiguration({
        TomcatServletWebServerAutoConfiguration.class,
        LaravelFoundationAutoConfiguration.class,
        LaravelConsoleAutoConfiguration.class
    })
    static class Shop implements CommandLineRunner, DisposableBean {

        public static void main(String[] arguments) {
            SpringApplication.run(Shop.class, arguments);
        }

        Shop() {
            LoggerFactory.getLogger(Shop.class).warn("starting up");
        }

        @Scheduled(fixedRate = 1)
        void poll() {
            System.out.println("polled");
        }

        @Override
        public void run(String... arguments) {
            System.out.println("the app's own runner");
        }

        @Override
        public void destroy() {
            System.out.println("closed");
        }
    }

    static class Report extends Command {
        @Override
        public String signature() {
            return "report {code} {--debug}";
        }

        int handle(WebServerApplicationContext context) {
            line(Config.get("app.name") + " on port " + context.getWebServer().getPort());
            line("console " + App.runningInConsole() + ", debug " + flag("debug"));
            return Integer.parseInt(argument("code"));
        }
    }

    static class Link extends Command {
        @Override
        public String signature() {
            return "link";
        }

        void handle() {
            line(Config.string("app.url", ""));
        }
    }

    static class Watch extends Command {

        @Override
        public String signature() {
            return "watch";
        }

        void handle() throws IOException, InterruptedException {
            CountDownLatch stopped = new CountDownLatch(1);
            trap(List.of(CommandSignal.SIGTERM, CommandSignal.SIGINT), signal -> {
                info("got " + signal);
                stopped.countDown();
            });
            new ProcessBuilder(
                            "sh", "-c", "kill -TERM " + ProcessHandle.current().pid())
                    .start();
            stopped.await();
            info(ask("Again?", "no"));
            ask("Why?");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCommandOutlivesATrappedSignalAndNeverWaitsForAPipeToAnswer() throws Exception {
        Ending ending = launch("artisan", "watch");

        assertThat(ending.output().lines()).containsExactly("got SIGTERM", "no", "closed");
        assertThat(ending.errorOutput()).contains("Why?").doesNotContain("\033");
        assertThat(ending.exitCode()).isEqualTo(Command.FAILURE);
    }

    @Test
    void runsOneCommandWithNoServerWorkerOrBannerAndExitsWithItsCode() throws Exception {
        Ending ending = launch("--laravel.app.name=Shop", "artisan", "report", "7", "--debug");

        assertThat(ending.output().lines()).containsExactly("Shop on port -1", "console true, debug true", "closed");
        assertThat(ending.errorOutput()).contains("starting up");
        assertThat(ending.exitCode()).isEqualTo(7);
    }

    @Test
    void aUrlBuiltOnTheServersPortKeepsThatPort() throws Exception {
        Ending ending =
                launch("--server.port=8123", "--laravel.app.url=http://localhost:${server.port}", "artisan", "link");

        assertThat(ending.output().lines()).containsExactly("http://localhost:8123", "closed");
    }

    @Test
    void anExitCodeBeyondAByteIsStillAFailure() throws Exception {
        assertThat(launch("artisan", "report", "256").exitCode()).isEqualTo(255);
    }

    @Test
    void aMistakeGoesToStandardError() throws Exception {
        Ending ending = launch("artisan", "reprot");

        assertThat(ending.exitCode()).isEqualTo(Command.FAILURE);
        assertThat(ending.errorOutput()).contains("reprot", "report");
    }

    private Ending launch(String... arguments) throws IOException, InterruptedException {

        Path output = folder.resolve("output");
        Path errorOutput = folder.resolve("errors");
        Process process = Jvm.running(Shop.class, List.of(), arguments)
                .redirectOutput(output.toFile())
                .redirectError(errorOutput.toFile())
                .start();
        try {
            return new Ending(process.waitFor(), Files.readString(output), Files.readString(errorOutput));
        } finally {
            process.destroyForcibly();
        }
    }
}
