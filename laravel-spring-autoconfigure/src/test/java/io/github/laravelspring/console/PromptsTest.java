package io.github.laravelspring.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class PromptsTest {

    private static final List<String> TEAS = List.of("green", "black", "0");

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelConsoleAutoConfiguration.class));

    @Test
    void asksAgainUntilTheAnswerFits() {
        runner.run(context -> {
            Artisan.command("order", command -> {
                command.line(
                        command.ask("Name?") + "|" + command.ask("Table?", "7") + "|" + command.secret("PIN?") + "|");
                command.line(command.confirm("Milk?", true) + " " + command.choice("Tea?", TEAS) + " "
                        + command.choices("More?", TEAS));
            });

            Artisan.test("order")
                    .expectsQuestion("Name?", " ")
                    .expectsQuestion("Name?", " Noor ")
                    .expectsQuestion("Table?", "")
                    .expectsQuestion("PIN?", " 12 ")
                    .expectsOutput("Noor|7| 12 |")
                    .expectsQuestion("Milk?", "maybe")
                    .expectsConfirmation("Milk?", false)
                    .expectsChoice("Tea?", "3", TEAS)
                    .expectsChoice("Tea?", "1", TEAS)
                    .expectsQuestion("More?", "green, 0")
                    .expectsOutput("false black [green, 0]")
                    .assertSuccessful();
        });
    }

    @Test
    void aChoiceGivesUpAfterItsAttempts() {
        runner.run(context -> {
            Artisan.command("order", command -> command.choice("Tea?", TEAS, null, 2));

            Artisan.test("order")
                    .expectsQuestion("Tea?", "red")
                    .expectsQuestion("Tea?", "")
                    .expectsOutputToContain("used up")
                    .assertFailed();
        });
    }

    @Test
    void withNobodyToAskAQuestionTakesItsDefaultOrFails() {
        runner.run(context -> {
            Artisan.command("order", command -> {
                command.line(command.ask("Table?", "") + command.confirm("Milk?", true) + " "
                        + command.choice("Tea?", TEAS, 1));
                command.secret("PIN?");
            });

            CommandResult result = Artisan.call("order");
            assertThat(result.output()).isEqualTo("true black\n");
            assertThat(result.errorOutput()).contains("no terminal", "PIN?");
            assertThat(result.exitCode()).isEqualTo(Command.FAILURE);
            Artisan.test("order", "--no-interaction")
                    .expectsOutput("true black")
                    .assertFailed();
        });
    }

    @Test
    void theEndOfInputIsNotAYes() {
        runner.run(context -> {
            Artisan.command("order", command -> command.line("went on " + command.confirm("Sure?", true)));
            List<String> lines = new ArrayList<>();

            int exitCode = context.getBean(ConsoleKernel.class)
                    .converse("order", List.of(), question -> Optional.empty(), lines::add);

            assertThat(exitCode).isEqualTo(Command.FAILURE);
            assertThat(lines).singleElement().asString().contains("input has ended");
        });
    }

    @Test
    void anticipateOffersCompletionsForWhatIsTyped() {
        runner.run(context -> {
            Artisan.command(
                    "order", command -> command.line(command.anticipate("Street?", typed -> List.of(typed + " Road"))));
            Respondent pressesTab =
                    question -> question.completions().apply("Mill").stream().findFirst();
            List<String> lines = new ArrayList<>();

            context.getBean(ConsoleKernel.class).converse("order", List.of(), pressesTab, lines::add);

            assertThat(lines).containsExactly("Mill Road");
        });
    }

    @Test
    void withoutATerminalAProgressBarIsOneLine() {
        runner.run(context -> {
            List<String> poured = new ArrayList<>();
            Artisan.command("pour", command -> {
                command.withProgressBar(TEAS, poured::add);
                command.withProgressBar(TEAS::iterator, poured::add);
            });

            assertThat(Artisan.call("pour").output()).isEqualTo("3/3 [" + "=".repeat(28) + "] 100%\n3 done\n");
            assertThat(poured).hasSize(6);
        });
    }

    @Test
    void aCommandCanAdvanceItsOwnBar() {
        runner.run(context -> {
            Artisan.command("brew", command -> {
                ProgressBar bar = command.createProgressBar(4);
                bar.advance(3);
                bar.setMessage("steeped");
                bar.finish();
            });

            assertThat(Artisan.call("brew").output()).startsWith("4/4 [").contains("steeped");
        });
    }

    @Test
    void aTestFailsForEachExpectationThatIsNotMet() {
        runner.run(context -> {
            Artisan.command("greet", command -> {
                command.line("Hello");
                command.table(List.of("Guest"), List.of(List.of(command.ask("Name?"))));
                command.line("Bye");
            });
            Supplier<PendingCommand> answered = () -> Artisan.test("greet").expectsQuestion("Name?", "Noor");

            answered.get()
                    .expectsTable(List.of("Guest"), List.of(List.of("Noor")))
                    .assertSuccessful();
            assertFails(Artisan.test("greet"), "not expected");
            assertFails(Artisan.test("greet").expectsQuestion("Age?", "3"), "instead of \"Age?\"");
            assertFails(Artisan.test("greet").expectsChoice("Name?", "Noor", TEAS), "choices");
            assertFails(answered.get().expectsQuestion("Age?", "3"), "did not ask [Age?]");
            assertFails(answered.get().expectsOutput("Bye").expectsOutput("Hello"), "\"Hello\" in its turn");
            assertFails(answered.get().doesntExpectOutput("Bye"), "wrote the line");
            assertFails(answered.get().expectsOutputToContain("Ciao"), "did not write");
            assertThatThrownBy(answered.get()::assertFailed).hasMessageContaining("ended with 0");
        });
    }

    private static void assertFails(PendingCommand command, String complaint) {
        assertThatThrownBy(command::assertSuccessful)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }
}
