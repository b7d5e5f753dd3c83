package io.github.laravelspring.encryption.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.foundation.autoconfigure.LaravelDotenvProperties;
import java.io.IOException;
import java.nio.file.Path;
import org.springframework.util.StringUtils;

/** {@code key:generate} */
public final class KeyGenerateCommand extends Command {

    @Override
    public String signature() {
        return "key:generate {--show : Print a key instead of writing it} {--force : Replace a key in production}";
    }

    @Override
    public String description() {
        return "Make the application key and write it to .env";
    }

    public int handle(Application application, LaravelAppProperties app, LaravelDotenvProperties dotenv) {
        String key = KeyRing.generateKey(app.cipher());
        if (flag("show")) {
            line(key);
            return 0;
        }
        Path path = application.basePath(dotenv.path());
        try {
            KeyFile file = new KeyFile(path);
            boolean replacing = file.hasKey();
            if ((replacing || StringUtils.hasText(app.key())) && !confirmToProceed()) {
                return 1;
            }
            file.setKey(key);
            report(path, replacing, dotenv);
            return 0;
        } catch (IOException failure) {
            error("Could not update " + path + " (" + failure
                    + "). Set the output of \"key:generate --show\" yourself.");
            return 1;
        }
    }

    private void report(Path path, boolean replaced, LaravelDotenvProperties dotenv) {
        info("Wrote a new application key to " + path + ".");
        if (replaced) {
            warn(
                    "The old key remains there as a comment. Move it to APP_PREVIOUS_KEYS to keep reading what it encrypted.");
        }
        if (!dotenv.enabled()) {
            warn("The application reads that file only with laravel.dotenv.enabled set to true.");
        }
    }
}
