package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.Question;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;

/** Reads answers with JLine, which gives editing, completion and a history that is kept in memory. */
final class LineEditor {

    private static final int INTERRUPTED = 130;

    private final LineReaderImpl reader;

    LineEditor() {
        try {
            reader = new LineReaderImpl(TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .nativeSignals(false)
                    .build());
        } catch (IOException unusable) {
            throw new UncheckedIOException("The terminal cannot be opened.", unusable);
        }
        reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
        reader.unsetOpt(LineReader.Option.INSERT_TAB);
        reader.setParser(new WholeLineParser());
    }

    static boolean isErrorOutputTerminal() {
        return TerminalBuilder.builder().getProviders(null, new IllegalStateException()).stream()
                .anyMatch(provider -> provider.isSystemStream(SystemStream.Error));
    }

    Optional<String> read(Question question, String prompt) {
        reader.setCompleter((unused, line, candidates) -> {
            String typed = line.line().substring(0, line.cursor());
            question.completions().apply(typed).forEach(completion -> candidates.add(candidate(typed, completion)));
        });
        try {
            return Optional.of(
                    reader.readLine(prompt.replace("%", "%%"), question.secret() ? Character.valueOf('\0') : null));
        } catch (EndOfFileException ended) {
            return Optional.empty();
        } catch (UserInterruptException interrupted) {
            throw new CommandFailedException("Interrupted.", INTERRUPTED);
        }
    }

    void close() {
        try {
            reader.getTerminal().close();
        } catch (IOException unusable) {
            throw new UncheckedIOException("The terminal cannot be restored.", unusable);
        }
    }

    /** A list of completions leaves out what all of them share up to the last dot. */
    private static Candidate candidate(String typed, String completion) {
        String safe = Terminal.withoutControls(completion);
        String shown = Str.chopStart(safe, typed.substring(0, typed.lastIndexOf('.') + 1));
        return new Candidate(safe, shown, null, null, null, null, false);
    }

    /** An answer is one word, whatever spaces, quotes and backslashes it has. */
    private static final class WholeLineParser extends DefaultParser {

        WholeLineParser() {
            setQuoteChars(new char[0]);
            setEscapeChars(null);
        }

        @Override
        public boolean isDelimiterChar(CharSequence buffer, int position) {
            return false;
        }
    }
}
