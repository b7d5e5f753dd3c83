package io.github.laravelspring.console;

import io.github.laravelspring.console.internal.Terminal;
import java.time.Duration;
import org.springframework.util.Assert;

/** Shows how far a command's work is. A terminal redraws it in place; any other output gets its last state alone. Thread-safe. */
public final class ProgressBar {

    private static final int WIDTH = 28;
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();

    private final Terminal terminal;
    private final long total;
    private long done;
    private long drawnAt = System.nanoTime();
    private String message = "";

    ProgressBar(Terminal terminal, long total) {
        Assert.isTrue(total >= 0, "A progress bar's total cannot be negative.");
        this.terminal = terminal;
        this.total = total;
    }

    public synchronized void start() {
        done = 0;
        draw();
    }

    public void advance() {
        advance(1);
    }

    public synchronized void advance(long steps) {
        done = Math.max(0, done + steps);
        if (System.nanoTime() - drawnAt >= REDRAW_NANOS) {
            draw();
        }
    }

    /** Text to show after the bar. */
    public synchronized void setMessage(String text) {
        message = text.replaceAll("\\s", " ");
        advance(0);
    }

    /** Fills the bar and ends its line. */
    public synchronized void finish() {
        done = Math.max(done, total);
        terminal.status("");
        terminal.line(text(), Terminal.Tone.PLAIN);
    }

    private void draw() {
        drawnAt = System.nanoTime();
        terminal.status(text());
    }

    private String text() {
        if (total == 0) {
            return (done + " done " + message).strip();
        }
        double share = Math.min(1, (double) done / total);
        int filled = (int) (share * WIDTH);
        String bar = "=".repeat(filled) + "-".repeat(WIDTH - filled);
        return (done + "/" + total + " [" + bar + "] " + (int) (share * 100) + "% " + message).strip();
    }
}
