package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.Isolatable;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.springframework.util.Assert;

/** Runs a command under its cache lock. */
record Isolation(Application application, Invocation invocation) {

    static final String OPTION = "isolated";

    int run(String name, Isolatable command, IntSupplier work) {
        int exitCodeIfBusy = exitCodeIfBusy();
        CommandLocks locks = application
                .find(CommandLocks.class)
                .orElseThrow(() -> new MisconfigurationException(
                        "--isolated needs the cache component.", "Set laravel.cache.enabled to true."));
        Duration lifetime = Duration.between(application.clock().instant(), command.isolationLockExpiresAt());
        Assert.state(lifetime.compareTo(Duration.ZERO) > 0, "isolationLockExpiresAt() gives a time that has passed.");
        Optional<Runnable> release = locks.acquire("command:" + name + ":" + command.isolatableId(), lifetime);
        if (release.isEmpty()) {
            invocation.terminal().line("Skipped, because " + name + " is already running.", Terminal.Tone.WARNING);
            return exitCodeIfBusy;
        }
        try {
            return work.getAsInt();
        } finally {
            release.get().run();
        }
    }

    private int exitCodeIfBusy() {
        String code = Objects.toString(invocation.input().option(OPTION), "true");
        if (!code.matches("true|\\d{1,3}")) {
            throw new CommandFailedException("--isolated takes an exit code, not \"" + code + "\".", Command.INVALID);
        }
        return code.equals("true") ? Command.SUCCESS : Integer.parseInt(code);
    }
}
