package io.github.laravelspring.console.autoconfigure;

import java.io.PrintStream;

/** Sends what is logged or printed during start-up to standard error, so that a command's output can be piped. */
record StartupOutput(PrintStream standardOutput) {

    static StartupOutput divert() {
        StartupOutput diverted = new StartupOutput(System.out);
        System.setOut(System.err);
        return diverted;
    }

    void restore() {
        System.setOut(standardOutput);
    }
}
