package io.github.laravelspring.console.internal;

import java.util.function.Consumer;

/** Where a command's lines go. */
interface Screen {

    void line(String text, Terminal.Tone tone);

    void error(String text);

    /** Shows a line that the next one replaces; an empty one removes it. Only a terminal can. */
    default void status(String text) {}

    static Screen of(Consumer<String> output, Consumer<String> errorOutput) {
        return new Screen() {
            @Override
            public void line(String text, Terminal.Tone tone) {
                output.accept(text);
            }

            @Override
            public void error(String text) {
                errorOutput.accept(text);
            }
        };
    }

    /** Passes on errors alone. */
    default Screen quiet() {
        return of(line -> {}, this::error);
    }
}
