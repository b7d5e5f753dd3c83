package io.github.laravelspring.schedule.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.console.CommandResult;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a program to its end. */
final class Programs {

    private static final int MAX_OUTPUT_BYTES = 1 << 20;

    private Programs() {}

    static List<String> inShell(String command) {
        return File.separatorChar == '\\' ? List.of("cmd", "/c", command) : List.of("sh", "-c", command);
    }

    /** The output goes through a file, so that a talkative program neither blocks nor fills the heap. */
    static CommandResult run(List<String> command, Path folder) throws IOException, InterruptedException {
        Path output = Files.createTempFile("task", ".log");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            process.getOutputStream().close();
            int exitCode = await(process);
            try (InputStream text = Files.newInputStream(output)) {
                return new CommandResult(exitCode, new String(text.readNBytes(MAX_OUTPUT_BYTES), UTF_8), "");
            }
        } finally {
            Files.deleteIfExists(output);
        }
    }

    private static int await(Process process) throws InterruptedException {
        try {
            return process.waitFor();
        } catch (InterruptedException stopped) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            throw stopped;
        }
    }
}
