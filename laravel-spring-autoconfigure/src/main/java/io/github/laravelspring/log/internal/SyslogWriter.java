package io.github.laravelspring.log.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.log.LogChannelSettings;
import io.github.laravelspring.log.LogEntry;
import io.github.laravelspring.log.LogFormatter;
import io.github.laravelspring.log.LogWriter;
import io.github.laravelspring.log.Severity;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** Sends each entry as one RFC 5424 message over UDP. */
final class SyslogWriter implements LogWriter {

    private static final int LARGEST_MESSAGE = 8192;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);

    private final String host;
    private final LogChannelSettings settings;
    private final Supplier<String> origin;

    SyslogWriter(String host, LogChannelSettings settings, String applicationName) {
        this.host = host;
        this.settings = settings;
        this.origin = SingletonSupplier.of(() -> hostName() + " " + token(applicationName) + " "
                + ProcessHandle.current().pid());
    }

    @Override
    public void write(LogEntry entry, LogFormatter formatter) throws IOException {
        int priority = settings.facility() * 8 + code(entry.severity());
        String message = "<" + priority + ">1 " + TIME.format(entry.time()) + " " + origin.get() + " - - "
                + formatter.format(entry).replace("\n", "\\n");
        ByteBuffer bytes = ByteBuffer.allocate(LARGEST_MESSAGE);
        // The encoder stops before a character that would not fit whole.
        UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).encode(CharBuffer.wrap(message), bytes, true);
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.send(
                    new DatagramPacket(bytes.array(), bytes.position(), InetAddress.getByName(host), settings.port()));
        }
    }

    @Override
    public LogFormatter defaultFormatter() {
        return entry -> entry.channel() + "." + entry.severity() + ": " + LogText.summaryWithTrace(entry);
    }

    private static int code(Severity severity) {
        return List.of(Severity.values()).indexOf(severity);
    }

    private static String hostName() {
        return Stream.of("HOSTNAME", "COMPUTERNAME")
                .map(System::getenv)
                .filter(StringUtils::hasText)
                .findFirst()
                .map(SyslogWriter::token)
                .orElse("-");
    }

    private static String token(String name) {
        String printable = name.replaceAll("[^!-~]+", "-");
        return printable.isEmpty() ? "-" : printable.substring(0, Math.min(48, printable.length()));
    }
}
