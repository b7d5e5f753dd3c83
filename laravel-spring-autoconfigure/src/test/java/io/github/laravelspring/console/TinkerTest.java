package io.github.laravelspring.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class TinkerTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelConsoleAutoConfiguration.class))
            .withPropertyValues("laravel.app.name=Shop");

    @Test
    void runsWhatIsTypedInsideTheApplicationAndGoesOnAfterMistakes() {
        runner.withPropertyValues("laravel.console.tinker.dont-alias=*.support.Arr")
                .run(context -> Artisan.test("tinker")
                        .expectsQuestion(">", "var name = Str.upper(")
                        .expectsQuestion(">", "Config.string(\"app.name\", \"\"))")
                        .expectsOutput("= \"SHOP\"")
                        .expectsQuestion(">", "Integer.parseInt(name)")
                        .expectsOutputToContain("java.lang.NumberFormatException: For input string")
                        .expectsQuestion(">", "Arr.class")
                        .expectsOutput("cannot find symbol")
                        .expectsQuestion(">", "about --only=drivers")
                        .expectsOutput("Drivers")
                        .expectsQuestion(">", "App.setLocale(\"fr\"); map(name, App.getLocale())")
                        .expectsOutput("= {SHOP=fr}")
                        .expectsQuestion(">", "exit")
                        .assertSuccessful());
    }

    @Test
    void completesClassesAndTheirMembers() {
        runner.run(context -> {
            List<String> offered = new ArrayList<>();
            Respondent pressesTab = question -> {
                offered.addAll(question.completions().apply("1 + Confi"));
                offered.addAll(question.completions().apply("Str.plur"));
                return Optional.empty();
            };

            context.getBean(ConsoleKernel.class).converse("tinker", List.of(), pressesTab, line -> {});

            assertThat(offered).contains("1 + Config", "Str.plural(");
        });
    }

    @Test
    void aScriptStopsAtItsFirstFailure(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(
                folder.resolve("fix.jsh"), "\"茶\"\r\n  .length()\r\n1 / 0\r\n2 + 2\r\n", StandardCharsets.UTF_16);
        runner.run(context -> {
            Artisan.test("tinker", script.toString())
                    .expectsOutput("= 1")
                    .expectsOutputToContain("by zero")
                    .doesntExpectOutput("= 4")
                    .assertFailed();
            Artisan.test("tinker", "--execute=Math.max(1,")
                    .expectsOutputToContain("ends in the middle")
                    .assertFailed();
        });
    }

    @Test
    void needsSomethingToRunAndCanBeSwitchedOff() {
        runner.run(context -> assertThat(Artisan.call("tinker").errorOutput()).contains("no terminal"));
        runner.withPropertyValues("laravel.console.tinker.enabled=false")
                .run(context -> assertThat(Artisan.all()).doesNotContainKey("tinker"));
    }
}
