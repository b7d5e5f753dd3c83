package io.github.laravelspring.console.internal;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ScopeKey;
import java.util.List;

/** One run of a command. */
public record Invocation(DefaultConsoleKernel kernel, CommandInput input, Terminal terminal) {

    static final ScopeKey<Invocation> KEY = ScopeKey.isolated("console.invocation");

    public static Invocation current() {
        Invocation invocation = App.current().scope().get(KEY);
        if (invocation == null) {
            throw new IllegalStateException(
                    "A command has input and output only while it runs. Start it with Artisan.call().");
        }
        return invocation;
    }

    public int call(String command, List<String> arguments) {
        return kernel.run(command, arguments, terminal);
    }
}
