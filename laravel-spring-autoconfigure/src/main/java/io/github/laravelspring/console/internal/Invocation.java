package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.CommandSignal;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ScopeKey;
import java.util.List;

/** One run of a command. */
public record Invocation(DefaultConsoleKernel kernel, CommandInput input, Terminal terminal, Traps traps) {

    static final ScopeKey<Invocation> KEY = ScopeKey.isolated("console.invocation");

    public static Invocation current() {
        Invocation invocation = App.current().scope().get(KEY);
        if (invocation == null) {
            throw new IllegalStateException(
                    "A command has input and output only while it runs. Start it with Artisan.call().");
        }
        return invocation;
    }

    public int call(String command, List<String> arguments, boolean silently) {
        return kernel.run(command, arguments, terminal.restricted(silently, silently));
    }

    /** A command that is called from code leaves the signals to the process that it is a guest in. */
    public void trap(CommandSignal signal, Runnable handler) {
        if (terminal.ownsProcess()) {
            traps.set(signal, App.current().scope().propagateTo(handler));
        }
    }
}
