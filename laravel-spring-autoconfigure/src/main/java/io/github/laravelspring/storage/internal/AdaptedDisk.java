package io.github.laravelspring.storage.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.storage.Disk;
import io.github.laravelspring.storage.DiskEntry;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.StorageException;
import io.github.laravelspring.storage.TemporaryUpload;
import io.github.laravelspring.storage.TemporaryUrlBuilder;
import io.github.laravelspring.storage.UnableToWriteFile;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/** A disk on any driver: it normalises paths, applies the disk's settings, and words the faults. */
final class AdaptedDisk implements Disk {
    private static final Log LOG = LogFactory.getLog(Disk.class);
    private static final Set<String> VAGUE_TYPES = Set.of("text/plain", "application/octet-stream");

    private final DiskProfile profile;
    private final AdapterSource source;
    private final List<ReentrantLock> lineLocks =
            Stream.generate(ReentrantLock::new).limit(16).toList();
    private volatile @Nullable TemporaryUrlBuilder temporaryUrls;

    AdaptedDisk(DiskProfile profile, AdapterSource source) {
        this.profile = profile;
        this.source = source;
    }

    @Override
    public boolean exists(String path) {
        return find(path) != null;
    }

    @Override
    public boolean fileExists(String path) {
        return findFile(path) != null;
    }

    @Override
    public boolean directoryExists(String path) {
        DiskEntry entry = find(path);
        return entry != null && entry.isDirectory();
    }

    @Override
    public @Nullable String get(String path) {
        byte[] content = bytes(path);
        try {
            return content == null ? null : TextFiles.decodeVerbatim(content, describe(path));
        } catch (IllegalArgumentException binary) {
            throw new StorageException(binary.getMessage() + " Read any other content with bytes().", binary);
        }
    }

    @Override
    public byte @Nullable [] bytes(String path) {
        if (!fileExists(path)) {
            return null;
        }
        return reading(path, file -> {
            try (InputStream content = adapter().read(file, 0)) {
                return content.readAllBytes();
            }
        });
    }

    @Override
    public InputStream readStream(String path) {
        return reading(path, file -> adapter().read(requireFile(file).path(), 0));
    }

    @Override
    public Resource resource(String path) {
        return new DiskResource(this, DiskPaths.normalize(path));
    }

    @Override
    public boolean put(String path, InputStream content, @Nullable Visibility visibility) {
        return changing("write", path, file -> adapter().write(file, content, orOwn(visibility)));
    }

    @Override
    public String putFileAs(String directory, InputStreamSource upload, String name, @Nullable Visibility visibility) {
        String safeName = DiskPaths.normalize(name);
        String path = DiskPaths.join(DiskPaths.normalize(directory), safeName);
        change("write", path, file -> {
            if (safeName.isEmpty()) {
                throw new IOException("the file's name is empty");
            }
            try (InputStream content = upload.getInputStream()) {
                adapter().write(file, content, orOwn(visibility));
            }
        });
        return path;
    }

    @Override
    public boolean prepend(String path, String line) {
        return changing("write", path, file -> addLine(file, line, true));
    }

    @Override
    public boolean append(String path, String line) {
        return changing("write", path, file -> addLine(file, line, false));
    }

    @Override
    public boolean copy(String from, String to) {
        String origin = DiskPaths.normalize(from);
        return changing("copy \"" + origin + "\" to", to, target -> {
            requireFile(origin);
            if (!origin.equals(target)) {
                adapter().copy(origin, target, orOwn(adapter().visibility(origin)));
            }
        });
    }

    @Override
    public boolean move(String from, String to) {
        String origin = DiskPaths.normalize(from);
        return changing("move \"" + origin + "\" to", to, target -> {
            requireFile(origin);
            if (!origin.equals(target)) {
                adapter().move(origin, target);
            }
        });
    }

    @Override
    public boolean delete(Collection<String> paths) {
        boolean allDeleted = true;
        for (String path : paths.stream().map(DiskPaths::normalize).toList()) {
            allDeleted &= changing("delete", path, file -> adapter().delete(file));
        }
        return allDeleted;
    }

    @Override
    public long size(String path) {
        return reading(path, this::requireFile).size();
    }

    @Override
    public Instant lastModified(String path) {
        return reading(path, this::requireFile).lastModified();
    }

    @Override
    public String mimeType(String path) {
        String type = reading(path, file -> FileTypes.typeOf(resource(file), file));
        return VAGUE_TYPES.contains(type)
                ? MediaTypeFactory.getMediaType(path).map(MediaType::toString).orElse(type)
                : type;
    }

    @Override
    public String path(String path) {
        return adapter().location(DiskPaths.normalize(path));
    }

    @Override
    public Visibility getVisibility(String path) {
        return reading(path, file -> {
            Visibility visibility = adapter().visibility(requireFile(file).path());
            if (visibility == null) {
                throw new IOException("its driver or server does not tell a file's visibility");
            }
            return visibility;
        });
    }

    @Override
    public boolean setVisibility(String path, Visibility visibility) {
        return changing(
                "set the visibility of",
                path,
                file -> adapter().setVisibility(requireFile(file).path(), visibility));
    }

    @Override
    public List<String> files(String directory) {
        return list(directory, false, Predicate.not(DiskEntry::isDirectory));
    }

    @Override
    public List<String> allFiles(String directory) {
        return list(directory, true, Predicate.not(DiskEntry::isDirectory));
    }

    @Override
    public List<String> directories(String directory) {
        return list(directory, false, DiskEntry::isDirectory);
    }

    @Override
    public List<String> allDirectories(String directory) {
        return list(directory, true, DiskEntry::isDirectory);
    }

    @Override
    public boolean makeDirectory(String path) {
        return changing("make", path, directory -> adapter().makeDirectory(directory, profile.visibility()));
    }

    @Override
    public boolean deleteDirectory(String path) {
        return changing("delete", path, directory -> adapter().deleteDirectory(directory));
    }

    @Override
    public String url(String path) {
        String file = DiskPaths.normalize(path);
        String url =
                profile.url() == null ? adapter().url(file) : DiskPaths.join(profile.url(), DiskPaths.encode(file));
        return offered(url, "URLs", "Give it a url.");
    }

    @Override
    public String temporaryUrl(String path, Instant expiry, Map<String, String> options) {
        String file = DiskPaths.normalize(path);
        TemporaryUrlBuilder builder = temporaryUrls;
        return offered(
                builder == null ? adapter().temporaryUrl(file, expiry, options) : builder.build(file, expiry, options),
                "temporary URLs",
                "Set serve: true on it, or call buildTemporaryUrlsUsing.");
    }

    @Override
    public void buildTemporaryUrlsUsing(TemporaryUrlBuilder builder) {
        temporaryUrls = builder;
    }

    @Override
    public TemporaryUpload temporaryUploadUrl(String path, Instant expiry, Map<String, String> options) {
        String file = writable("take an upload at", path);
        return offered(adapter().temporaryUploadUrl(file, expiry, options), "upload URLs", "Use a disk on S3.");
    }

    @Override
    public void disconnect() {
        try {
            source.close();
        } catch (IOException failure) {
            LOG.debug("The disk \"" + profile.name() + "\" did not close cleanly.", failure);
        }
    }

    FilesystemAdapter adapter() {
        return source.get();
    }

    DiskProfile profile() {
        return profile;
    }

    String describe(String path) {
        return "\"" + DiskPaths.printable(path) + "\" on the disk \"" + profile.name() + "\"";
    }

    @Nullable
    DiskEntry findFile(String path) {
        DiskEntry entry = find(path);
        return entry == null || entry.isDirectory() ? null : entry;
    }

    private @Nullable DiskEntry find(String path) {
        return reading(path, file -> Optional.ofNullable(adapter().find(file))).orElse(null);
    }

    private DiskEntry requireFile(String path) throws IOException {
        DiskEntry entry = adapter().find(path);
        if (entry == null || entry.isDirectory()) {
            throw new FileNotFoundException("\"" + path + "\" is " + (entry == null ? "missing" : "a directory"));
        }
        return entry;
    }

    private List<String> list(String path, boolean recursive, Predicate<DiskEntry> wanted) {
        return reading(path, directory -> adapter().list(directory, recursive)).stream()
                .filter(wanted)
                .map(DiskEntry::path)
                .sorted()
                .toList();
    }

    private void addLine(String file, String line, boolean first) throws IOException {
        ReentrantLock lock = lineLocks.get(Math.floorMod(file.hashCode(), lineLocks.size()));
        lock.lock();
        try {
            if (!fileExists(file)) {
                adapter().write(file, new ByteArrayInputStream(line.getBytes(UTF_8)), profile.visibility());
                return;
            }
            Visibility visibility = orOwn(adapter().visibility(file));
            try (InputStream old = adapter().read(file, 0)) {
                adapter().write(file, first ? AddedLine.before(old, line) : AddedLine.after(old, line), visibility);
            }
        } finally {
            lock.unlock();
        }
    }

    private @Nullable Visibility orOwn(@Nullable Visibility visibility) {
        return visibility != null ? visibility : profile.visibility();
    }

    private <T> T offered(@Nullable T result, String what, String cure) {
        if (result == null) {
            throw new MisconfigurationException("The disk \"" + profile.name() + "\" has no " + what + ".", cure);
        }
        return result;
    }

    private <T> T reading(String path, Reading<T> action) {
        try {
            return action.from(DiskPaths.normalize(path));
        } catch (IOException | UncheckedIOException failure) {
            throw new StorageException("Cannot read " + describe(path) + ": " + reasonOf(failure), failure);
        }
    }

    private boolean changing(String verb, String path, Change action) {
        try {
            change(verb, path, action);
            return true;
        } catch (UnableToWriteFile failure) {
            if (profile.settings().throwing()) {
                throw failure;
            }
            LOG.warn(failure.getMessage());
            return false;
        }
    }

    private void change(String verb, String path, Change action) {
        String file = writable(verb, path);
        try {
            action.to(file);
        } catch (IOException | UncheckedIOException failure) {
            throw new UnableToWriteFile("Cannot " + verb + " " + describe(file) + ": " + reasonOf(failure), failure);
        }
    }

    private String writable(String verb, String path) {
        String file = DiskPaths.normalize(path);
        if (profile.readOnly() || file.isEmpty()) {
            String reason = profile.readOnly() ? "the disk is read-only" : "that is the disk's root";
            throw new UnableToWriteFile("Cannot " + verb + " " + describe(file) + ": " + reason, null);
        }
        return file;
    }

    /** The JDK's exceptions often have only a path for a message, and say the rest by their class. */
    private static String reasonOf(Exception failure) {
        Throwable cause =
                failure instanceof UncheckedIOException wrapper ? requireNonNull(wrapper.getCause()) : failure;
        boolean worded = cause.getClass() == IOException.class || cause instanceof FileNotFoundException;
        return DiskPaths.printable(
                worded
                        ? String.valueOf(cause.getMessage())
                        : cause.getClass().getSimpleName() + ": " + cause.getMessage());
    }

    private interface Reading<T> {
        T from(String path) throws IOException;
    }

    private interface Change {
        void to(String path) throws IOException;
    }
}
