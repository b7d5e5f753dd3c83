package io.github.laravelspring.log.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.log.LogChannelSettings;
import io.github.laravelspring.log.LogEntry;
import io.github.laravelspring.log.LogFormatter;
import io.github.laravelspring.log.LogWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * Appends to a file, or to one file a day. It opens the file for each entry and holds nothing in between, so channels can
 * be built freely, and other processes can share, move or delete the file.
 */
final class FileLogWriter implements LogWriter {

    /** File locks belong to the whole process, so its threads take turns first. */
    private static final Lock LOCKING = new ReentrantLock();

    private final Path path;
    private final LogChannelSettings settings;
    private final boolean daily;
    private final Set<PosixFilePermission> permissions;

    FileLogWriter(Path path, LogChannelSettings settings, boolean daily) {
        this.path = path.toAbsolutePath();
        this.settings = settings;
        this.daily = daily;
        this.permissions = permissions(settings.permission());
    }

    @Override
    public void write(LogEntry entry, LogFormatter formatter) throws IOException {
        Path file = daily ? path.resolveSibling(stem() + "-" + entry.time().toLocalDate() + extension()) : path;
        if (!Files.exists(file)) {
            create(file);
        }
        byte[] line = (formatter.format(entry) + "\n").getBytes(UTF_8);
        // A stream, because an interrupted thread cannot write to a channel.
        try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
            if (settings.locking()) {
                writeLocked(out, line);
            } else {
                out.write(line);
            }
        }
    }

    private static void writeLocked(FileOutputStream out, byte[] line) throws IOException {
        boolean interrupted = Thread.interrupted();
        LOCKING.lock();
        try {
            FileLock lock = out.getChannel().lock();
            try (lock) {
                out.write(line);
            }
        } finally {
            LOCKING.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void create(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        if (!file.toFile().createNewFile()) {
            return;
        }
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file, permissions);
        }
        if (daily && settings.days() > 0) {
            prune();
        }
    }

    private void prune() throws IOException {
        Pattern dated = Pattern.compile(Pattern.quote(stem()) + "-\\d{4}-\\d\\d-\\d\\d" + Pattern.quote(extension()));
        try (Stream<Path> files = Files.list(path.getParent())) {
            List<Path> expired = files.filter(
                            file -> dated.matcher(file.getFileName().toString()).matches())
                    .sorted(Comparator.reverseOrder())
                    .skip(settings.days())
                    .toList();
            for (Path file : expired) {
                Files.deleteIfExists(file);
            }
        }
    }

    private String stem() {
        return StringUtils.stripFilenameExtension(path.getFileName().toString());
    }

    private String extension() {
        return path.getFileName().toString().substring(stem().length());
    }

    private static Set<PosixFilePermission> permissions(String octal) {
        if (!octal.matches("0[0-7]{3}")) {
            throw new MisconfigurationException(
                    "The log file permission " + octal + " is not an octal mode.",
                    "Write it in quotes with its leading zero, as in \"0640\".");
        }
        int mode = Integer.parseInt(octal, 8);
        StringBuilder symbols = new StringBuilder();
        for (int bit = 0; bit < 9; bit++) {
            symbols.append((mode & (0400 >> bit)) == 0 ? '-' : "rwx".charAt(bit % 3));
        }
        return PosixFilePermissions.fromString(symbols.toString());
    }
}
