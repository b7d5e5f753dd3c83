package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.Question;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/** The kinds of question. With nobody to ask, each takes its default or fails. */
public record Prompts(Terminal terminal) {

    /** Asks again after an empty answer, unless there is a fallback. */
    public String text(String text, @Nullable String fallback, Function<String, List<String>> completions) {
        Question question = new Question(text, prompt(text, fallback), false, List.of(), completions);
        return ask(
                question,
                fallback,
                0,
                answer -> Optional.of(answer).filter(given -> fallback != null || !given.isEmpty()),
                "An answer is needed.");
    }

    public String secret(String text) {
        Question question = new Question(text, prompt(text, null), true, List.of(), typed -> List.of());
        return ask(question, null, 0, Optional::of, "");
    }

    public boolean confirm(String text, boolean fallback) {
        String usual = fallback ? "yes" : "no";
        Question question =
                new Question(text, prompt(text + " (yes/no)", usual), false, List.of(), typed -> List.of("yes", "no"));
        return ask(question, usual, 0, Prompts::yesOrNo, "Answer yes or no.");
    }

    /** With 0 attempts, it asks until the answer fits. */
    public List<String> choose(
            String text, List<String> choices, @Nullable String fallback, int attempts, boolean several) {
        Assert.notEmpty(choices, "A choice needs something to choose from.");
        if (terminal.isInteractive()) {
            terminal.line(text, Terminal.Tone.INFO);
            for (int index = 0; index < choices.size(); index++) {
                terminal.line("  [" + index + "] " + choices.get(index), Terminal.Tone.PLAIN);
            }
        }
        String prompt = prompt(several ? "Choose any, with commas between:" : "Choose one:", fallback);
        Question question = new Question(text, prompt, false, choices, typed -> choices);
        return ask(
                question,
                fallback,
                attempts,
                answer -> chosen(answer, choices, several),
                "That is not among the choices.");
    }

    private <T> T ask(
            Question question,
            @Nullable String fallback,
            int attempts,
            Function<String, Optional<T>> reader,
            String complaint) {
        if (!terminal.isInteractive()) {
            return Optional.ofNullable(fallback)
                    .flatMap(reader)
                    .orElseThrow(() -> unanswered(question, "There is no terminal to ask in"));
        }
        for (int attempt = 0; attempts == 0 || attempt < attempts; attempt++) {
            String typed = terminal.read(question).orElseThrow(() -> unanswered(question, "The input has ended"));
            String answer = question.secret() ? typed : typed.strip();
            Optional<T> value = reader.apply(answer.isEmpty() && fallback != null ? fallback : answer);
            if (value.isPresent()) {
                return value.get();
            }
            terminal.error(complaint);
        }
        throw unanswered(question, "The attempts are used up");
    }

    private static CommandFailedException unanswered(Question question, String reason) {
        return new CommandFailedException(reason + ", so this has no answer: " + question.text(), Command.FAILURE);
    }

    private static String prompt(String text, @Nullable String fallback) {
        return text + (StringUtils.hasLength(fallback) ? " [" + fallback + "] " : " ");
    }

    private static Optional<Boolean> yesOrNo(String answer) {
        return Optional.of(answer)
                .filter(text -> text.matches("(?i)y(es)?|no?"))
                .map(text -> text.matches("(?i)y.*"));
    }

    private static Optional<List<String>> chosen(String answer, List<String> choices, boolean several) {
        List<String> parts =
                several && !choices.contains(answer) ? List.of(answer.split("\\s*,\\s*")) : List.of(answer);
        List<String> found =
                parts.stream().flatMap(part -> find(part, choices).stream()).toList();
        return found.size() == parts.size() && !found.isEmpty()
                ? Optional.of(found.stream().distinct().toList())
                : Optional.empty();
    }

    /** A choice's own text comes before its number. */
    private static Optional<String> find(String answer, List<String> choices) {
        if (choices.contains(answer)) {
            return Optional.of(answer);
        }
        return Optional.of(answer)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(index -> index < choices.size())
                .map(choices::get);
    }
}
