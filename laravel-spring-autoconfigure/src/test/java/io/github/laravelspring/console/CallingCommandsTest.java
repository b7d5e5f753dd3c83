package io.github.laravelspring.console;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.autoconfigure.LaravelDatabaseAutoConfiguration;
import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationListener;

class CallingCommandsTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelConsoleAutoConfiguration.class))
            .withBean(Send.class);

    static class Send extends Command {

        final List<String> runs = new CopyOnWriteArrayList<>();

        @Override
        public String signature() {
            return "mail:send {user=all} {rest?*} {--Q|queue=} {--id=*} {--force}";
        }

        int handle() {
            runs.add(arguments() + " " + options());
            line(arguments() + " " + options());
            return argument("user").equals("nobody") ? 3 : SUCCESS;
        }
    }

    static class Rebuild extends Command implements Isolatable {

        @Override
        public String signature() {
            return "rebuild {index} {inner?}";
        }

        @Override
        public String isolatableId() {
            return argument("index");
        }

        int handle() {
            line("rebuilding " + argument("index"));
            return optionalArgument("inner").map(this::call).orElse(SUCCESS);
        }
    }

    @Test
    void takesALineAMapOrAClass() {
        runner.run(context -> {
            String expected = "{user=-1, rest=[a b, ]} {queue=--force, id=[5, 13], force=false}\n";

            assertThat(Artisan.call("mail:send --queue=--force --id=5 --id 13 -- -1 'a b' \"\"")
                            .output())
                    .isEqualTo(expected);
            assertThat(Artisan.call(
                                    "mail:send",
                                    map(
                                            "rest",
                                            List.of("a b", ""),
                                            "user",
                                            -1,
                                            "-Q",
                                            "--force",
                                            "--id",
                                            List.of(5, 13),
                                            "--force",
                                            false))
                            .output())
                    .isEqualTo(expected);
            assertThat(Artisan.call("mail:send", map("rest", "x", "--force", true))
                            .output())
                    .contains("user=all, rest=[x]", "force=true");
            assertThat(Artisan.call(Send.class, "7").output()).contains("user=7");
            assertThat(Artisan.call("mail:send 'open").errorOutput()).contains("not closed");
            assertThat(Artisan.call("mail").errorOutput()).contains("mail:send");
            assertThatThrownBy(() -> Artisan.call("mail:send", map("usr", 1))).hasMessageContaining("usr");
        });
    }

    @Test
    void anyTextArrivesAsItWasGiven() {
        Random random = new Random(19);
        runner.run(context -> {
            for (int round = 0; round < 200; round++) {
                String text = random.ints(1 + random.nextInt(8), 0, 10)
                        .mapToObj(index -> "-= '\"\\@Q,茶".substring(index, index + 1))
                        .collect(Collectors.joining());
                String quoted = "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
                String expected = "{user=" + text + ", rest=[]} {queue=" + text + ", id=[], force=false}\n";

                assertThat(Artisan.call("mail:send", map("user", text, "--queue", text))
                                .output())
                        .isEqualTo(expected);
                assertThat(Artisan.call("mail:send --queue=" + quoted + " -- " + quoted)
                                .output())
                        .isEqualTo(expected);
            }
        });
    }

    @Test
    void aClosureTakesServicesAndCallsOthersSilently() {
        runner.run(context -> {
            Artisan.command("relay {user}", (Command command, ConfigRepository config) -> {
                        int exitCode = command.callSilently("mail:send", map("user", command.argument("user")));
                        command.line(config.string("app.name", "") + " " + exitCode);
                        command.fail("No more.");
                    })
                    .purpose("Pass it on");

            assertThat(Artisan.call("relay", "nobody")).isEqualTo(new CommandResult(1, "Laravel 3\n", "No more.\n"));
            assertThat(Artisan.call("list").output()).contains("Pass it on");
            assertThatThrownBy(() -> Artisan.command("relay", command -> command.newLine()))
                    .hasMessageContaining("same name, relay");
        });
    }

    @Test
    void loadsTheCommandsOfAPackage() {
        runner.run(context -> {
            Artisan.load("io.github.laravelspring.translation.console");

            assertThat(Artisan.all()).containsKey("lang:publish");
        });
    }

    @Test
    void publishesEvents() {
        runner.run(context -> {
            List<Object> events = new ArrayList<>();
            context.getSourceApplicationContext().addApplicationListener(ApplicationListener.forPayload(events::add));
            Artisan.command("spill", command -> command.fail("Oops"));

            Artisan.call("spill");
            Artisan.call("mail:send", "nobody");

            assertThat(events)
                    .hasExactlyElementsOfTypes(
                            ArtisanStarting.class,
                            CommandStarting.class,
                            CommandFinished.class,
                            CommandStarting.class,
                            CommandFinished.class)
                    .contains(new CommandFinished("spill", 1), new CommandFinished("mail:send", 3));
        });
    }

    @Test
    void anIsolatedRunKeepsOutOthersOfItsId() {
        runner.withBean(Rebuild.class)
                .withConfiguration(AutoConfigurations.of(LaravelCacheAutoConfiguration.class))
                .run(context -> {
                    Artisan.test("rebuild a 'rebuild a --isolated' --isolated")
                            .expectsOutputToContain("already running")
                            .assertSuccessful();
                    Artisan.test("rebuild a 'rebuild a --isolated=12' --isolated")
                            .assertExitCode(12);
                    Artisan.test("rebuild a 'rebuild b --isolated=12' --isolated")
                            .expectsOutput("rebuilding b")
                            .assertSuccessful();
                    Artisan.test("rebuild a 'rebuild a' --isolated")
                            .doesntExpectOutputToContain("already running")
                            .assertSuccessful();
                    Artisan.test("rebuild a --isolated=soon").assertExitCode(Command.INVALID);
                });
    }

    @Test
    void anIsolationThatHasEndedIsRefused() {
        runner.withBean(Rebuild.class, () -> new Rebuild() {
                    @Override
                    public Instant isolationLockExpiresAt() {
                        return Instant.EPOCH;
                    }
                })
                .withConfiguration(AutoConfigurations.of(LaravelCacheAutoConfiguration.class))
                .run(context -> Artisan.test("rebuild a --isolated")
                        .expectsOutputToContain("a time that has passed")
                        .assertFailed());
    }

    @Test
    void isolationOnTheCommandLineNeedsASharedCache() {
        runner.withBean(Rebuild.class)
                .withConfiguration(AutoConfigurations.of(LaravelCacheAutoConfiguration.class))
                .withPropertyValues(SpringBackedApplication.RUNNING_IN_CONSOLE + "=true")
                .run(context -> Artisan.test("rebuild a --isolated")
                        .expectsOutputToContain("laravel.cache.default")
                        .assertFailed());
    }

    @Test
    void aQueuedCommandRunsInAWorkerAndFailsWithItsExitCode() {
        runner.withConfiguration(AutoConfigurations.of(
                        DataSourceAutoConfiguration.class,
                        DataSourceTransactionManagerAutoConfiguration.class,
                        LaravelDatabaseAutoConfiguration.class,
                        LaravelQueueAutoConfiguration.class))
                .withPropertyValues(
                        "spring.datasource.url=jdbc:h2:mem:commands",
                        "laravel.queue.default=database",
                        "laravel.database.migrations.on-startup=true")
                .run(context -> {
                    Artisan.onQueue("commands").queue("mail:send", map("user", 7, "--id", List.of(1)));
                    Artisan.onConnection("database").onQueue("commands").queue("mail:send nobody");
                    assertThatThrownBy(() -> Artisan.queue("mail:sedn")).hasMessageContaining("mail:send");
                    assertThatThrownBy(() -> Artisan.queue("mail:send", "--fast"))
                            .hasMessageContaining("--fast");
                    assertThat(context.getBean(Send.class).runs).isEmpty();

                    Artisan.call("queue:work --queue=commands --stop-when-empty");

                    assertThat(context.getBean(Send.class).runs)
                            .hasSize(2)
                            .first()
                            .asString()
                            .contains("user=7", "id=[1]");
                    assertThat(DB.table("failed_jobs").pluck("exception"))
                            .singleElement()
                            .asString()
                            .contains("ended with 3");
                });
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void bashCompletesCommandsAndOptions() {
        runner.run(context -> {
            String script = Artisan.call("completion", "bash").output();

            assertThat(complete(script, "artisan ma")).isEqualTo("mail:send");
            assertThat(complete(script, "artisan -q mail:s")).isEqualTo("send");
            assertThat(complete(script, "artisan mail:send 7 --qu")).isEqualTo("--queue --quiet");
            Artisan.test("completion fish").assertFailed();
        });
    }

    private static String complete(String script, String line) throws IOException {
        String pressTab =
                "COMP_WORDBREAKS=:; COMP_LINE=$0; COMP_POINT=${#0}; _complete_artisan; echo \"${COMPREPLY[@]}\"";
        Process bash = new ProcessBuilder("bash", "-c", script + pressTab, line)
                .redirectErrorStream(true)
                .start();
        return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }
}
