package io.github.laravelspring.console.autoconfigure;

import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.foundation.Application;
import java.util.Arrays;
import java.util.List;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.core.Ordered;

/** Runs the command line and ends the process, before any runner of the application's own. */
final class ArtisanRunner implements ApplicationRunner, Ordered {

    private static final int MAX_EXIT_CODE = 255;

    private final Application application;

    ArtisanRunner(Application application) {
        this.application = application;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    @SuppressWarnings("SystemExitOutsideMain")
    public void run(ApplicationArguments arguments) {
        List<String> commandLine = Arrays.stream(arguments.getSourceArgs())
                .filter(word -> !ArtisanModeListener.isSpringOption(word))
                .skip(1)
                .toList();
        application.find(StartupOutput.class).ifPresent(StartupOutput::restore);
        int result = application.make(ConsoleKernel.class).handle(commandLine);
        // A shell sees only the lowest byte, by which 256 would be a success.
        int exitCode = result < 0 || result > MAX_EXIT_CODE ? MAX_EXIT_CODE : result;
        System.exit(SpringApplication.exit(application.context(), () -> exitCode));
    }
}
