package io.github.laravelspring.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ConsoleKernelTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelConsoleAutoConfiguration.class));

    static class Brew extends Command {
        @Override
        public String signature() {
            return "tea:brew {leaf : Which tea} {--C|cups=2 : How many, 100% full} {--iced}";
        }

        @Override
        public String description() {
            return "Brew a pot, 50% off";
        }

        int handle(ConfigRepository config) {
            info(option("cups") + " cups of " + argument("leaf") + " at " + config.string("app.name", ""));
            return flag("iced") ? 3 : SUCCESS;
        }
    }

    /** A command whose work a test writes in place. */
    static class Scripted extends Command {
        private final String signature;
        private final ThrowingConsumer<Command> script;

        Scripted(String signature, ThrowingConsumer<Command> script) {
            this.signature = signature;
            this.script = script;
        }

        @Override
        public String signature() {
            return signature;
        }

        void handle() throws Throwable {
            script.accept(this);
        }
    }

    static class Idle extends Command {
        @Override
        public String signature() {
            return "idle";
        }
    }

    @Test
    void runsACommandWithItsInputAndInjectedServices() {
        runner.withBean(Brew.class).run(context -> {
            assertThat(Artisan.call("tea:brew", "oolong"))
                    .isEqualTo(new CommandResult(0, "2 cups of oolong at Laravel\n", ""));
            assertThat(Artisan.call("tea:brew", "-C", "5", "--iced", "-q", "green"))
                    .isEqualTo(new CommandResult(3, "", ""));
        });
    }

    @Test
    void runsOnSeveralThreadsAtOnce() {
        runner.withBean(Brew.class)
                .run(context -> IntStream.range(0, 100)
                        .parallel()
                        .forEach(index -> assertThat(
                                        Artisan.call("tea:brew", "leaf" + index).output())
                                .contains("leaf" + index + " ")));
    }

    @Test
    void pointsAWrongCommandLineToItsCure() {
        runner.withBean(Brew.class).run(context -> {
            assertFailure(Artisan.call("tea:brwe"), Command.FAILURE, "tea:brew");
            assertFailure(Artisan.call("tea:brew"), Command.INVALID, "leaf", "artisan help tea:brew");
            assertFailure(Artisan.call("tea:brew", "green", "--milk"), Command.INVALID, "--milk");
            assertFailure(Artisan.call("list", "coffee"), Command.FAILURE, "coffee:");
        });
    }

    @Test
    void listsAndExplainsCommands() {
        runner.withBean(Brew.class).run(context -> {
            assertThat(Artisan.call("list").output())
                    .containsSubsequence("about", "help", "list", "tea:brew", "Brew a pot");
            assertThat(Artisan.call("list", "tea").output())
                    .contains("tea:brew")
                    .doesNotContain("about");
            assertThat(Artisan.call("help", "tea:brew").output())
                    .contains("50% off", "Which tea", "-C, --cups", "100% full [default: 2]", "--no-interaction")
                    .isEqualTo(Artisan.call("tea:brew", "--help").output());
        });
    }

    @Test
    void describesTheApplicationWithoutItsKey() {
        runner.withPropertyValues("laravel.app.key=throwaway", "laravel.cache.default=file")
                .run(context -> {
                    JsonNode facts = JsonMapper.shared()
                            .readTree(Artisan.call("about", "--json").output());

                    assertThat(facts.at("/Drivers/Cache").asString()).isEqualTo("file");
                    assertThat(facts.at("/Environment/Key").asString()).isEqualTo("set");
                    assertThat(Artisan.call("about").output())
                            .contains("production")
                            .doesNotContain("throwaway");
                });
    }

    @Test
    void reportsAnExceptionAndShowsItsTraceOnRequest() {
        with("spill", command -> {
                    throw new IOException("The pot cracked");
                })
                .run(context -> {
                    assertFailure(Artisan.call("spill"), Command.FAILURE, "The pot cracked", "Add -v");
                    assertFailure(Artisan.call("spill", "-v"), Command.FAILURE, "\tat ");
                });
    }

    @Test
    void namesAnOptionThatTheSignatureLacks() {
        with("pour {--slowly}", command -> command.flag("slowy"))
                .run(context -> assertFailure(Artisan.call("pour"), Command.FAILURE, "slowy", "slowly"));
    }

    @Test
    void aCommandCallsAnotherAndKeepsItsOwnInputAndScope() {
        with("serve {guest}", command -> {
                    App.setLocale("fr");
                    command.line(command.call("tea:brew", "mint", "--iced") + " for " + command.argument("guest"));
                })
                .withBean(Brew.class)
                .run(context -> {
                    assertThat(Artisan.call("serve", "Noor").output())
                            .isEqualTo("2 cups of mint at Laravel\n3 for Noor\n");
                    assertThat(App.getLocale()).isEqualTo("en");
                });
    }

    @Test
    void alignsTablesAndKeepsStoredTextFromDrivingTheTerminal() {
        with("stock", command -> {
                    command.table(List.of("Tea", "Kg"), List.of(List.of("烏龍", 12), Arrays.asList("a\nb", null)));
                    command.line("\033[2Jwiped");
                })
                .run(context -> assertThat(Artisan.call("stock").output()).isEqualTo("""
                        +------+----+
                        | Tea  | Kg |
                        +------+----+
                        | 烏龍 | 12 |
                        | a b  |    |
                        +------+----+
                        [2Jwiped
                        """));
    }

    @Test
    void productionNeedsForceWhenNobodyCanConfirm() {
        ApplicationContextRunner guarded =
                with("drain {--force}", command -> command.line("go: " + command.confirmToProceed()));

        guarded.run(context -> {
            assertThat(Artisan.call("drain").output()).contains("go: false");
            assertThat(Artisan.call("drain", "--force").output()).contains("go: true");
        });
        guarded.withPropertyValues("laravel.app.env=local")
                .run(context -> assertThat(Artisan.call("drain").output()).contains("go: true"));
    }

    @Test
    void theAppsCommandReplacesABuiltInOne() {
        with("about", command -> command.line("ours"))
                .run(context -> assertThat(Artisan.call("about").output()).isEqualTo("ours\n"));
    }

    @Test
    void aBrokenCommandStopsStartUp() {
        runner.withBean(Idle.class)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("no handle method"));
        with("tea:brew", Command::newLine)
                .withBean(Brew.class)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("same name"));
    }

    private ApplicationContextRunner with(String signature, ThrowingConsumer<Command> script) {
        return runner.withBean(Scripted.class, () -> new Scripted(signature, script));
    }

    private static void assertFailure(CommandResult result, int exitCode, String... phrases) {
        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.errorOutput()).contains(phrases);
    }
}
