package io.github.laravelspring.http.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.http.internal.MaintenanceMode;
import io.github.laravelspring.http.internal.MaintenanceMode.Notice;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts maintenance mode. */
public final class DownCommand extends Command {

    @Override
    public String signature() {
        return """
                down {--retry= : Seconds for the Retry-After header}
                {--refresh= : Seconds after which browsers reload the page}
                {--secret= : A path that lets its visitor use the application}
                {--redirect= : A path to send all visitors to}
                {--status=503 : The status of the maintenance page}""";
    }

    @Override
    public String description() {
        return "Answer all Laravel routes with a maintenance page";
    }

    int handle(MaintenanceMode mode) throws IOException {
        for (String name : List.of("retry", "refresh", "status")) {
            if (!requireNonNullElse(option(name), "500").matches(name.equals("status") ? "[2-5]\\d\\d" : "\\d{1,9}")) {
                error("--" + name + " needs " + (name.equals("status") ? "an HTTP status." : "a number of seconds."));
                return INVALID;
            }
        }
        mode.activate(
                new Notice(number("status"), number("retry"), number("refresh"), option("secret"), option("redirect")));
        info("The application is in maintenance mode.");
        return SUCCESS;
    }

    private @Nullable Integer number(String name) {
        String text = option(name);
        return text == null ? null : Integer.valueOf(text);
    }
}
