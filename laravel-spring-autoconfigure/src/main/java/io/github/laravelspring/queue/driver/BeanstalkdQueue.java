package io.github.laravelspring.queue.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.internal.LineServer;
import io.github.laravelspring.foundation.internal.LineSocket;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/**
 * Jobs in Beanstalkd's tubes. A body is the count of attempts before it was put, a {@code #} and the payload; the server
 * counts the reservations since.
 */
public final class BeanstalkdQueue implements QueueDriver {

    private static final int PRIORITY = 1_024;
    private static final int MAX_TUBE_LENGTH = 200;
    private static final long MAX_SECONDS = Integer.MAX_VALUE;

    private final LineServer server;
    private final String prefix;
    private final Duration retryAfter;

    public BeanstalkdQueue(LineServer server, String prefix, Duration retryAfter) {
        this.server = server;
        this.prefix = prefix;
        this.retryAfter = retryAfter;
    }

    @Override
    public void push(String queue, List<String> payloads, Duration delay) {
        server.call(socket -> put(socket, queue, payloads, 0, delay));
    }

    @Override
    public QueueConsumer consume(List<String> queues, int concurrency) {
        queues.forEach(this::tube);
        return new BeanstalkdConsumer(this, server, queues);
    }

    @Override
    public long size(String queue) {
        Map<String, String> counts = server.call(socket -> stats(socket, "stats-tube " + tube(queue)));
        return Stream.of("ready", "delayed", "reserved")
                .mapToLong(state -> Long.parseLong(counts.getOrDefault("current-jobs-" + state, "0")))
                .sum();
    }

    /** A job that a worker holds cannot be deleted by anyone else. */
    @Override
    public long clear(String queue) {
        return server.call(socket -> {
            expect("USING", socket.ask("use " + tube(queue)));
            return deleteAll(socket, "peek-delayed") + deleteAll(socket, "peek-ready");
        });
    }

    @Override
    public void close() {
        server.close();
    }

    /** What a tube's name cannot hold is written as a dollar sign and the byte in hexadecimal. */
    String tube(String queue) {
        StringBuilder name = new StringBuilder();
        for (byte unit : (prefix + queue).getBytes(UTF_8)) {
            boolean plain = unit > 0 && (Character.isLetterOrDigit(unit) || "+/;._()".indexOf(unit) >= 0);
            name.append(
                    plain || (unit == '-' && !name.isEmpty())
                            ? (char) unit
                            : "$" + HexFormat.of().toHexDigits(unit));
        }
        Assert.isTrue(
                name.length() <= MAX_TUBE_LENGTH,
                () -> "The name of the queue \"" + queue + "\" is too long for Beanstalkd's " + MAX_TUBE_LENGTH
                        + " bytes.");
        return name.toString();
    }

    boolean put(LineSocket socket, String queue, List<String> payloads, int attempts, Duration delay)
            throws IOException {
        expect("USING", socket.ask("use " + tube(queue)));
        for (String payload : payloads) {
            byte[] body = (attempts + "#" + payload).getBytes(UTF_8);
            String answer = socket.ask(
                    "put " + PRIORITY + " " + seconds(delay) + " " + seconds(retryAfter) + " " + body.length, body);
            if (answer.equals("JOB_TOO_BIG")) {
                throw new InvalidPayloadException("A job of " + body.length
                        + " bytes is over Beanstalkd's limit, which is 65,535 unless its -z option raises it.");
            }
            expect("INSERTED", answer);
        }
        return true;
    }

    /** Empty if the tube or job does not exist. */
    static Map<String, String> stats(LineSocket socket, String command) throws IOException {
        String answer = socket.ask(command);
        if (answer.equals("NOT_FOUND")) {
            return Map.of();
        }
        return socket.readBlock(Integer.parseInt(expect("OK", answer)[1]))
                .lines()
                .filter(line -> line.contains(": "))
                .collect(Collectors.toMap(
                        line -> Str.before(line, ": "), line -> Str.trim(Str.after(line, ": "), "\"")));
    }

    /** The answer's words, if the first is the expected one. */
    static String[] expect(String word, String answer) throws IOException {
        String[] words = answer.split(" ", -1);
        if (!words[0].equals(word)) {
            throw LineServer.refusal(answer);
        }
        return words;
    }

    private static long deleteAll(LineSocket socket, String peek) throws IOException {
        long deleted = 0;
        for (String answer = socket.ask(peek); !answer.equals("NOT_FOUND"); answer = socket.ask(peek)) {
            String[] found = expect("FOUND", answer);
            socket.readBlock(Integer.parseInt(found[2]));
            deleted += socket.ask("delete " + found[1]).equals("DELETED") ? 1 : 0;
        }
        return deleted;
    }

    private static long seconds(Duration time) {
        return Math.min(MAX_SECONDS, time.plusMillis(999).toSeconds());
    }
}
