package io.github.laravelspring.mail.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.MimeMessages;
import io.github.laravelspring.mail.SentMessage;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** Hands messages to a local sendmail program. No shell is involved, and recipients are given as arguments. */
public final class SendmailTransport implements MailTransport {

    private static final int MAX_QUOTED_OUTPUT = 1_000;

    private final List<String> command;
    private final Duration timeout;
    private final Clock clock;

    public SendmailTransport(List<String> command, Duration timeout, Clock clock) {
        this.command = List.copyOf(command);
        this.timeout = timeout;
        this.clock = clock;
    }

    @Override
    public SentMessage send(EmailMessage message) {
        MimeMessage mime = MimeMessages.of(message, Session.getInstance(new Properties()), clock.instant());
        try {
            Path folder = Files.createTempDirectory("sendmail");
            try {
                run(arguments(mime), Files.write(folder.resolve("input"), source(mime)), folder.resolve("output"));
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
            return new SentMessage(message);
        } catch (IOException | MessagingException failure) {
            throw failed("could not be run: " + failure.getMessage(), failure);
        }
    }

    private List<String> arguments(MimeMessage mime) throws MessagingException {
        List<String> arguments = new ArrayList<>(command);
        arguments.addAll(List.of("-i", "-f", ((InternetAddress) mime.getFrom()[0]).getAddress(), "--"));
        Arrays.stream(mime.getAllRecipients())
                .map(recipient -> ((InternetAddress) recipient).getAddress())
                .distinct()
                .forEach(arguments::add);
        return arguments;
    }

    /** Without the blind copies, and with the line endings that a local program expects. */
    private static byte[] source(MimeMessage mime) throws IOException, MessagingException {
        ByteArrayOutputStream source = new ByteArrayOutputStream();
        mime.writeTo(source, new String[] {"Bcc"});
        return source.toString(StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private void run(List<String> arguments, Path input, Path output) throws IOException {
        Process process = new ProcessBuilder(arguments)
                .redirectInput(input.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw failed("did not finish within " + timeout.toMillis() + " ms.", null);
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw failed("was interrupted.", interruption);
        } finally {
            if (process.isAlive()) {
                process.destroyForcibly();
            }
        }
        if (process.exitValue() != 0) {
            throw failed("ended with status " + process.exitValue() + ": " + beginningOf(output), null);
        }
    }

    private static String beginningOf(Path output) throws IOException {
        try (InputStream text = Files.newInputStream(output)) {
            return new String(text.readNBytes(MAX_QUOTED_OUTPUT), UTF_8).strip();
        }
    }

    private MailTransportException failed(String what, @Nullable Throwable cause) {
        return new MailTransportException(String.join(" ", command) + " " + what, cause);
    }
}
