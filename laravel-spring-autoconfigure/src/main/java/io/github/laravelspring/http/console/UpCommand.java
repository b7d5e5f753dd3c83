package io.github.laravelspring.http.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.http.internal.MaintenanceMode;
import java.io.IOException;

/** Ends maintenance mode. */
public final class UpCommand extends Command {

    @Override
    public String signature() {
        return "up";
    }

    @Override
    public String description() {
        return "End maintenance mode";
    }

    void handle(MaintenanceMode mode) throws IOException {
        info(mode.deactivate() ? "The application is up." : "The application was not in maintenance mode.");
    }
}
