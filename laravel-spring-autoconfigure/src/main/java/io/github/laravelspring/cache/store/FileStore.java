package io.github.laravelspring.cache.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.foundation.internal.AtomicFiles;
import io.github.laravelspring.support.internal.Digests;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** One file an entry, holding its expiry, its key and its value. Processes on one machine take turns through file locks. */
public final class FileStore implements CacheStore {

    /** The JVM refuses a second file lock on one file, so its threads, of any application, take turns first. */
    private static final List<ReentrantLock> TURNS =
            Stream.generate(ReentrantLock::new).limit(256).toList();

    private static final int SWEEP_ODDS = 100;
    private static final int HASH_LENGTH = 64;

    private final Path folder;
    private final Clock clock;
    private final CacheStore locks;

    public FileStore(Path folder, Clock clock) {
        this(folder.resolve("data"), clock, new FileStore(folder.resolve("locks"), clock, null));
    }

    private FileStore(Path folder, Clock clock, @Nullable CacheStore locks) {
        this.folder = folder;
        this.clock = clock;
        this.locks = locks == null ? this : locks;
    }

    @Override
    public @Nullable String get(String key) {
        return live(fileOf(key)).map(Stored::value).orElse(null);
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {
        writeIf(key, current -> true, current -> new Stored(expiryOf(lifetime), key, value));
    }

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        return writeIf(key, Optional::isEmpty, current -> new Stored(expiryOf(lifetime), key, value));
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        return writeIf(
                key,
                holding(expected),
                current -> new Stored(current.orElseThrow().expiry(), key, value));
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        return writeIf(key, holding(expected), current -> new Stored(expiryOf(lifetime), key, value));
    }

    @Override
    public boolean forget(String key) {
        return deleteIf(fileOf(key), Optional::isPresent);
    }

    @Override
    public boolean forget(String key, String expected) {
        return deleteIf(fileOf(key), holding(expected));
    }

    @Override
    public void flush() {
        forEachFile(folder, file -> deleteIf(file, current -> true));
    }

    @Override
    public void forEachKey(String prefix, Consumer<String> action) {
        forEachFile(
                folder,
                file -> live(file)
                        .map(Stored::key)
                        .filter(key -> key.startsWith(prefix))
                        .ifPresent(action));
    }

    @Override
    public CacheStore locks() {
        return locks;
    }

    private boolean writeIf(
            String key, Predicate<Optional<Stored>> condition, Function<Optional<Stored>, Stored> next) {
        Path file = fileOf(key);
        if (ThreadLocalRandom.current().nextInt(SWEEP_ODDS) == 0) {
            forEachFile(bucketOf(file), other -> deleteIf(other, Optional::isEmpty));
        }
        return changeIf(
                file,
                condition,
                current -> AtomicFiles.write(file, next.apply(current).print().getBytes(UTF_8)));
    }

    private boolean deleteIf(Path file, Predicate<Optional<Stored>> condition) {
        return changeIf(file, condition, current -> Files.deleteIfExists(file));
    }

    private boolean changeIf(Path file, Predicate<Optional<Stored>> condition, Change change) {
        ReentrantLock turn =
                TURNS.get(HexFormat.fromHexDigits(String.valueOf(bucketOf(file).getFileName())));
        turn.lock();
        try (FileChannel guard = FileChannel.open(
                Files.createDirectories(bucketOf(file)).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            guard.lock();
            Optional<Stored> current = live(file);
            boolean wanted = condition.test(current);
            if (wanted) {
                change.apply(current);
            }
            return wanted;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            turn.unlock();
        }
    }

    /** A damaged file counts as absent. */
    private Optional<Stored> live(Path file) {
        try {
            return Optional.of(Stored.parse(Files.readString(file))).filter(stored -> stored.expiry() > clock.millis());
        } catch (NoSuchFileException | CharacterCodingException | IllegalArgumentException absent) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private long expiryOf(@Nullable Duration lifetime) {
        return lifetime == null ? Long.MAX_VALUE : clock.millis() + lifetime.toMillis();
    }

    private Path fileOf(String key) {
        String hash = Digests.hex("SHA-256", key);
        return folder.resolve(hash.substring(0, 2)).resolve(hash);
    }

    private static Path bucketOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    private static Predicate<Optional<Stored>> holding(String expected) {
        return current -> current.isPresent() && current.get().value().equals(expected);
    }

    /** Lists names only, since a file may be gone by the time that it is looked at. */
    private static void forEachFile(Path root, Consumer<Path> action) {
        for (String name : Objects.requireNonNullElse(root.toFile().list(), new String[0])) {
            if (name.length() == HASH_LENGTH) {
                action.accept(root.resolve(name));
            } else if (name.length() == 2) {
                forEachFile(root.resolve(name), action);
            }
        }
    }

    private interface Change {
        void apply(Optional<Stored> current) throws IOException;
    }

    private record Stored(long expiry, String key, String value) {

        static Stored parse(String text) {
            String[] parts = text.split("\n", 3);
            Assert.isTrue(parts.length == 3, "The file is cut short.");
            return new Stored(Long.parseLong(parts[0]), URLDecoder.decode(parts[1], UTF_8), parts[2]);
        }

        String print() {
            return expiry + "\n" + URLEncoder.encode(key, UTF_8) + "\n" + value;
        }
    }
}
