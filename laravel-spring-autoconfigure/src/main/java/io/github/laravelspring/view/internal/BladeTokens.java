package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpLexer;
import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the tokens of a template, as Blade's constructs are turned into PHP's. */
final class BladeTokens {

    private final List<PhpToken> tokens = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final Deque<Runnable> footer = new ArrayDeque<>();

    /** PHP drops the new line that follows its closing tag, and so the one that follows most directives. */
    private boolean dropsNewLine;

    /** A view or component that a template names outright, or what may be meant as a directive. */
    record Reference(Target target, String name, SourcePosition position) {}

    enum Target {
        VIEW,
        COMPONENT,
        UNKNOWN_DIRECTIVE
    }

    /** A range of a source that holds PHP. */
    record Code(SourceText source, int start, int end) {

        String text() {
            return source.text().substring(start, end).strip();
        }
    }

    void text(String text, SourcePosition position) {
        if (text.isEmpty()) {
            return;
        }
        int dropped = !dropsNewLine
                ? 0
                : text.startsWith("\r\n") ? 2 : text.startsWith("\n") || text.startsWith("\r") ? 1 : 0;
        dropsNewLine = false;
        if (text.length() > dropped) {
            tokens.add(PhpToken.text(text.substring(dropped), position));
        }
    }

    void add(PhpToken token) {
        tokens.add(token);
        dropsNewLine = true;
    }

    /** Adds the template's own code, and gives the offset at which a closing tag or the range's end stopped it. */
    int code(Code code) {
        dropsNewLine = true;
        return PhpLexer.tokenize(code.source(), code.start(), code.end(), tokens);
    }

    /** Adds generated code, in which each {@code %s} stands for the arguments. */
    void generated(String template, String label, SourcePosition position, @Nullable Code arguments) {
        String[] parts = template.split("%s", -1);
        for (int index = 0; index < parts.length; index++) {
            if (index > 0 && arguments != null) {
                wholeCode(arguments);
            }
            code(new Code(SourceText.generated(label, parts[index], position), 0, parts[index].length()));
        }
    }

    void keepNewLine() {
        dropsNewLine = false;
    }

    void reference(Target target, String name, SourcePosition position) {
        references.add(new Reference(target, name, position));
    }

    /** Defers code to the end of the template, as {@code @extends} needs. */
    void atEnd(Runnable emitter) {
        footer.push(emitter);
    }

    List<Reference> references() {
        return references;
    }

    List<PhpToken> finish(SourceText source) {
        for (Runnable emitter : footer) {
            text("\n", source.at(source.text().length()));
            emitter.run();
        }
        return tokens;
    }

    private void wholeCode(Code code) {
        int stop = code(code);
        if (stop < code.end()) {
            throw code.source().at(stop).error("Unexpected '?>'.");
        }
    }
}
