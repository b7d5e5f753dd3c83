package io.github.laravelspring.testsupport;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A server program that the tests start on a free loopback port, and that ends with their JVM at the latest. */
public final class OwnServer implements AutoCloseable {

    private static final Map<String, OwnServer> SHARED = new ConcurrentHashMap<>();

    private final int port = freePort();
    private final List<String> command;
    private Process process;

    /** In the arguments, {@code PORT} stands for the port. */
    private OwnServer(String program, String... arguments) {
        command = new ArrayList<>(List.of(Prerequisites.requireProgram(program).toString()));
        Stream.of(arguments)
                .map(argument -> argument.replace("PORT", String.valueOf(port)))
                .forEach(command::add);
        start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public static OwnServer memcached() {
        return new OwnServer(
                "memcached", "-l", "127.0.0.1", "-p", "PORT", "-t", "1", "-u", System.getProperty("user.name"));
    }

    public static OwnServer beanstalkd() {
        return new OwnServer("beanstalkd", "-l", "127.0.0.1", "-p", "PORT");
    }

    public static OwnServer php(Path script) {
        return new OwnServer("php", "-S", "127.0.0.1:PORT", script.toString());
    }

    public static OwnServer dynalite() {
        Path script = Path.of("target", "npm", "node_modules", "dynalite", "cli.js");
        Prerequisites.require(Files.exists(script), "dynalite, which -Pnpm installs,");
        return new OwnServer(
                "node", script.toString(), "--host", "127.0.0.1", "--port", "PORT", "--createTableMs", "0");
    }

    /** One server of a kind for all tests, which keep apart by their prefixes. */
    public static int sharedPort(String kind, Supplier<OwnServer> starter) {
        return SHARED.computeIfAbsent(kind, key -> starter.get()).port;
    }

    public int port() {
        return port;
    }

    public void start() {
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> Prerequisites.isListening("127.0.0.1", port));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
