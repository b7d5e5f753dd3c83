package io.github.laravelspring.testsupport;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What a test needs beyond a JDK. A missing prerequisite skips the test, or fails it when {@code CI=true}. */
public final class Prerequisites {

    private static final int CONNECT_TIMEOUT_MILLIS = 5_000;

    private Prerequisites() {}

    public static void require(boolean present, String what) {
        if (present) {
            return;
        }
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            fail(what + " is missing, and CI=true allows no skipped prerequisite");
        }
        System.out.println("[SKIPPED] " + what + " is missing");
        abort(what + " is missing");
    }

    public static Path requireProgram(String name) {
        Optional<Path> program = Arrays.stream(setting("PATH", "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(program.isPresent(), "The program " + name);
        return program.orElseThrow();
    }

    public static void requireServer(String name, String host, int port) {
        require(isListening(host, port), name + " at " + host + ":" + port);
    }

    public static String setting(String environmentVariable, String fallback) {
        return System.getenv().getOrDefault(environmentVariable, fallback);
    }

    /** The size of a heavy test: small by default, full under {@code -Psoak}. */
    public static int size(int small, int full) {
        return Boolean.getBoolean("soak") ? full : small;
    }

    static boolean isListening(String host, int port) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(host, port), CONNECT_TIMEOUT_MILLIS);
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
