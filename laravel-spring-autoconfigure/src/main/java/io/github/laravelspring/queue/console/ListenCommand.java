package io.github.laravelspring.queue.console;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.ApplicationArguments;

final class ListenCommand extends QueueCommand {

    ListenCommand() {
        super(
                "queue:listen" + WorkCommand.WORKER_OPTIONS,
                "Run each job in a new process, with the code as it was last built");
    }

    public int handle(Application application, ObjectProvider<ApplicationArguments> arguments)
            throws IOException, InterruptedException {
        ApplicationArguments given = arguments.getIfAvailable();
        if (given == null || !application.runningInConsole()) {
            error("queue:listen works only from the command line.");
            return FAILURE;
        }
        Duration sleep = seconds("sleep", option("sleep"));
        ProcessBuilder builder = new ProcessBuilder(workOnce(given)).inheritIO();
        while (true) {
            Process worker = builder.start();
            Thread stopper = new Thread(worker::destroy);
            Runtime.getRuntime().addShutdownHook(stopper);
            int exitCode = worker.waitFor();
            Runtime.getRuntime().removeShutdownHook(stopper);
            if (exitCode != SUCCESS) {
                warn("The worker ended with code " + exitCode + ".");
            }
            Thread.sleep(sleep.toMillis());
        }
    }

    /** This process's own command line, with the other command in it. */
    private static List<String> workOnce(ApplicationArguments given) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-agentlib:jdwp"))
                .forEach(command::add);
        String classPath = System.getProperty("java.class.path");
        String launched = System.getProperty("sun.java.command");
        command.addAll(
                launched.startsWith(classPath + " ")
                        ? List.of("-jar", classPath)
                        : List.of("-cp", classPath, Str.before(launched, " ")));
        Stream.of(given.getSourceArgs())
                .map(word -> word.equals("queue:listen") ? "queue:work" : word)
                .forEach(command::add);
        command.add("--max-jobs=1");
        return command;
    }
}
