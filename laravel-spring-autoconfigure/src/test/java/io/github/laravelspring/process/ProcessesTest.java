package io.github.laravelspring.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.process.autoconfigure.LaravelProcessAutoConfiguration;
import io.github.laravelspring.testsupport.Prerequisites;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ProcessesTest {

    private static final Duration BRIEF = Duration.ofMillis(400);

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelProcessAutoConfiguration.class));

    @BeforeEach
    void needsAShell() {
        Prerequisites.requireProgram("sh");
    }

    @Test
    void canBeSwitchedOffOrReplaced() {
        runner.withPropertyValues("laravel.process.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(ProcessRunner.class));
        runner.withBean(ProcessRunner.class, () -> process -> null)
                .run(context -> assertThat(Processes.start("true")).isNull());
    }

    @Test
    void aMessageHoldsNoVariablesValue() {
        runner.run(context -> assertThatThrownBy(
                        () -> Processes.run("PASSWORD=secret false").throwIfFailed())
                .hasMessageContaining("exit code 1")
                .hasMessageNotContaining("secret"));
    }

    @Test
    void aPipeRefusesToDamageBinaryData() {
        runner.run(context -> assertThatThrownBy(
                        () -> Processes.pipe(List.of(Processes.command("printf '\\377'"), Processes.command("cat"))))
                .hasMessageContaining("not UTF-8"));
    }

    @Test
    void aProcessEndsWithTheApplication() {
        runner.run(context -> {
            InvokedProcess process = Processes.forever().start(List.of("sleep", "600"));
            context.close();

            await().atMost(Duration.ofMinutes(1)).until(() -> !process.running());
        });
    }

    @Test
    void aListOfArgumentsMeetsNoShell() {
        runner.run(context -> assertThat(
                        Processes.run(List.of("echo", "$HOME; `id` *")).output())
                .isEqualTo("$HOME; `id` *\n"));
    }

    @Test
    void optionsReachTheProcess(@TempDir Path folder) {
        runner.run(context -> {
            ProcessResult result = Processes.path(folder)
                    .env(Map.of("ADDED", "yes"))
                    .withoutEnv("HOME")
                    .input("青雲")
                    .run("pwd; echo $ADDED ${HOME:-none}; cat; echo bad >&2; exit 3");
            assertThat(result).isEqualTo(new ProcessResult("pwd;", 3, folder.toRealPath() + "\nyes none\n青雲", "bad\n"));
            assertThatExceptionOfType(ProcessFailedException.class)
                    .isThrownBy(result::throwIfFailed)
                    .withMessageContainingAll("exit code 3", "bad");
            assertThatThrownBy(() -> Processes.run(List.of("no-such-program", "secret")))
                    .hasMessageContaining("no-such-program")
                    .hasMessageNotContaining("secret");
        });
    }

    @Test
    void fullPipesInEveryDirectionDoNotDeadlock() {
        runner.run(context -> {
            String text = "é".repeat(1 << 20);
            ProcessResult result = Processes.input(text).run("head -c 1000000 /dev/zero >&2; cat");
            assertThat(result.output().equals(text)).isTrue();
            assertThat(result.errorOutput().length()).isEqualTo(1_000_000);
        });
    }

    @Test
    void aTimeoutEndsTheDescendantsToo() {
        runner.run(context -> {
            InvokedProcess parent =
                    Processes.idleTimeout(Duration.ofSeconds(2)).start("trap '' TERM; sleep 600 & echo $!; wait");
            assertThatExceptionOfType(ProcessTimedOutException.class)
                    .isThrownBy(parent::await)
                    .withMessageContaining("without output");
            Optional<ProcessHandle> child =
                    ProcessHandle.of(Long.parseLong(parent.output().strip()));
            // An orphan that nobody reaps stays listed, but has no command any more.
            await().until(() -> child.flatMap(handle -> handle.info().command()).isEmpty());
            assertThatExceptionOfType(ProcessTimedOutException.class)
                    .isThrownBy(() -> Processes.timeout(BRIEF).run("while true; do echo tick; sleep 0.05; done"));
        });
    }

    @Test
    void aChildThatLivesOnDoesNotHoldTheResultUp() {
        runner.run(context -> {
            ProcessResult result = Processes.run("sleep 600 & echo $!");
            assertThat(ProcessHandle.of(Long.parseLong(result.output().strip()))
                            .orElseThrow()
                            .destroy())
                    .isTrue();
        });
    }

    @Test
    void outputIsLimitedUnlessItIsNotKept() {
        runner.withPropertyValues("laravel.process.max-output=100KB").run(context -> {
            assertThatThrownBy(() -> Processes.run(List.of("yes"))).hasMessageContaining("max-output");
            AtomicLong seen = new AtomicLong();
            assertThat(Processes.quietly()
                            .onOutput((type, text) -> seen.addAndGet(text.length()))
                            .run("head -c 500000 /dev/zero")
                            .output())
                    .isEmpty();
            assertThat(seen).hasValue(500_000);
        });
    }

    @Test
    void aStartedProcessIsWatchedAndSignalled() {
        runner.run(context -> {
            InvokedProcess process =
                    Processes.start("trap 'echo caught; exit 7' USR1; echo ready; while true; do sleep 0.05; done");
            await().until(() -> process.latestOutput().contains("ready"));
            process.signal(Signal.USR1);
            assertThat(process.await().exitCode()).isEqualTo(7);
            assertThat(process.latestOutput()).isEqualTo("caught\n");
            assertThat(process.running()).isFalse();
        });
    }

    @Test
    void poolsRunSideBySideAndPipesInTurn(@TempDir Path folder) {
        runner.run(context -> {
            PendingProcess here = Processes.path(folder);
            assertThat(Processes.concurrently(List.of(
                            here.command("until [ -f flag ]; do sleep 0.05; done; echo a"),
                            here.command("touch flag; echo b"))))
                    .extracting(ProcessResult::output)
                    .containsExactly("a\n", "b\n");
            assertThat(Processes.pipe(List.of(here.command("echo b; echo a"), here.command(List.of("sort"))))
                            .output())
                    .isEqualTo("a\nb\n");
            assertThat(Processes.pipe(List.of(here.command("exit 4"), here.command("true")))
                            .exitCode())
                    .isEqualTo(4);
        });
    }

    @Test
    void fakesAnswerByPatternAndAreChecked() {
        runner.run(context -> {
            Processes.fake(Map.of(
                    "git *",
                    Processes.result("any"),
                    "git pull *",
                    Processes.sequence(
                            Processes.result("one"), Processes.describe().exitCode(1))));
            assertThat(Stream.of("git status", "git pull a", "git pull a").map(Processes::run))
                    .extracting(ProcessResult::output, ProcessResult::exitCode)
                    .containsExactly(tuple("any\n", 0), tuple("one\n", 0), tuple("", 1));
            assertThat(Processes.run("echo real").output()).isEqualTo("real\n");
            Processes.preventStrayProcesses();
            assertThatIllegalStateException().isThrownBy(() -> Processes.run("echo real"));

            Processes.assertRanTimes("git pull a", 2);
            Processes.assertRan(
                    (process, result) -> result.failed() && process.options().timeout() == null);
            assertThatExceptionOfType(AssertionError.class)
                    .isThrownBy(() -> Processes.assertDidntRun("git status"))
                    .withMessageContaining("git pull a");
        });
    }

    @Test
    void aDescribedProcessPrintsAsItRuns() {
        runner.run(context -> {
            Processes.fake(Map.of(
                    "*",
                    Processes.describe().output("a").output("b").output("c").iterations(2)));
            InvokedProcess process = Processes.start("import");
            List<String> pieces = new ArrayList<>();
            while (process.running()) {
                pieces.add(process.latestOutput());
            }
            assertThat(pieces).containsExactly("a\n", "b\n");
            assertThat(process.await().output()).isEqualTo("a\nb\nc\n");
        });
    }

    @Test
    void outputCanBeSearchedAndReadInSteps() {
        runner.run(context -> {
            InvokedProcess process = Processes.start("echo out; echo err >&2");
            ProcessResult result = process.await();

            assertThat(process.latestErrorOutput() + process.latestErrorOutput())
                    .isEqualTo("err\n");
            assertThat(List.of(result.seeInOutput("out"), result.seeInErrorOutput("err"), result.seeInOutput("err")))
                    .containsExactly(true, true, false);
            assertThatThrownBy(() -> Processes.run("false").throwIf(false).throwIf(true))
                    .isInstanceOf(ProcessFailedException.class);
        });
    }
}
