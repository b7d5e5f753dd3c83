package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.Question;
import io.github.laravelspring.console.Respondent;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a command writes, and whom it can ask. Control characters are dropped, so that stored text cannot drive a terminal. */
public final class Terminal {

    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    public enum Tone {
        PLAIN(0),
        INFO(32),
        WARNING(33),
        QUESTION(36),
        ERROR(31);

        private final int ansiCode;

        Tone(int ansiCode) {
            this.ansiCode = ansiCode;
        }

        String paint(String text) {
            return this == PLAIN ? text : "\033[" + ansiCode + "m" + text + "\033[0m";
        }
    }

    private final Screen screen;
    private final @Nullable Respondent respondent;
    private final boolean ownsProcess;

    Terminal(Screen screen, @Nullable Respondent respondent, boolean ownsProcess) {
        this.screen = screen;
        this.respondent = respondent;
        this.ownsProcess = ownsProcess;
    }

    static String withoutControls(String text) {
        return CONTROL_CHARACTERS.matcher(text).replaceAll("");
    }

    Terminal restricted(boolean quiet, boolean unattended) {
        return new Terminal(quiet ? screen.quiet() : screen, quiet || unattended ? null : respondent, ownsProcess);
    }

    boolean ownsProcess() {
        return ownsProcess;
    }

    public boolean isInteractive() {
        return respondent != null;
    }

    public void line(String text, Tone tone) {
        screen.line(withoutControls(text), tone);
    }

    public void error(String text) {
        screen.error(withoutControls(text));
    }

    /** Shows a line that the next one replaces; an empty one removes it. */
    public void status(String text) {
        screen.status(withoutControls(text));
    }

    /** The answer; nothing when there is nobody to ask, or the input has ended. */
    public Optional<String> read(Question question) {
        Question safe = new Question(
                question.text(),
                withoutControls(question.prompt()),
                question.secret(),
                question.choices(),
                question.completions());
        return respondent == null ? Optional.empty() : respondent.answer(safe);
    }
}
