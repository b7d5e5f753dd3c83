package io.github.laravelspring.storage.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.UnsafePathException;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.storage.internal.DiskPaths;
import io.github.laravelspring.support.Str;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Files in a folder of this machine. New ones are private unless the disk or the call says otherwise. */
public class LocalAdapter extends TreeAdapter {
    /** From the highest bit of a mode to the lowest. */
    private static final List<PosixFilePermission> BITS = List.of(
            PosixFilePermission.OWNER_READ,
            PosixFilePermission.OWNER_WRITE,
            PosixFilePermission.OWNER_EXECUTE,
            PosixFilePermission.GROUP_READ,
            PosixFilePermission.GROUP_WRITE,
            PosixFilePermission.GROUP_EXECUTE,
            PosixFilePermission.OTHERS_READ,
            PosixFilePermission.OTHERS_WRITE,
            PosixFilePermission.OTHERS_EXECUTE);

    private static final int MAX_NAME_BYTES = 255;

    private final Path root;
    private final boolean posix;

    public LocalAdapter(Path root, DiskSettings.Permissions permissions) {
        this(root, permissions, null);
    }

    public LocalAdapter(Path root, DiskSettings.Permissions permissions, @Nullable Visibility diskVisibility) {
        super(permissions, diskVisibility);
        this.root = root.toAbsolutePath().normalize();
        this.posix = root.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    @Override
    public String location(String path) {
        try {
            reach(path);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return path.isEmpty() ? root.toString() : root + File.separator + path.replace('/', File.separatorChar);
    }

    /** The public disk is the folder {@code public} of the default one, and is found at {@code /storage}. */
    @Override
    public String url(String path) {
        return "/storage/" + DiskPaths.encode(path.startsWith("public/") ? Str.after(path, "/") : path);
    }

    @Override
    public void move(String from, String to) throws IOException {
        try {
            super.move(from, to);
        } catch (AtomicMoveNotSupportedException otherVolume) {
            copy(from, to, visibility(from));
            delete(from);
        }
    }

    @Override
    @Nullable
    Node node(String path) throws IOException {
        return DiskPaths.nameOf(path).getBytes(UTF_8).length > MAX_NAME_BYTES && posix
                ? null
                : node(path, resolve(path));
    }

    @Override
    List<Node> children(String directory) throws IOException {
        List<Node> children = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(resolve(directory))) {
            for (Path file : files) {
                Node child = node(DiskPaths.join(directory, nameOf(file)), file);
                if (child != null) {
                    children.add(child);
                }
            }
        }
        return children;
    }

    @Override
    InputStream open(String path, long offset) throws IOException {
        InputStream content = Files.newInputStream(resolve(path), LinkOption.NOFOLLOW_LINKS);
        try {
            content.skipNBytes(offset);
            return content;
        } catch (IOException failure) {
            content.close();
            throw failure;
        }
    }

    /** The content reaches the device before the rename does, or a power cut could leave an empty file. */
    @Override
    void create(String path, InputStream content, @Nullable Integer mode) throws IOException {
        int wanted = mode == null ? modes().privateFile() : mode;
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (FileChannel file = FileChannel.open(resolve(path), options, attributesOf(wanted))) {
            content.transferTo(Channels.newOutputStream(file));
            file.force(false);
        }
        overrideUmask(path, wanted);
    }

    @Override
    void createDirectory(String path, @Nullable Integer mode) throws IOException {
        int wanted = mode == null ? modes().privateDirectory() : mode;
        Files.createDirectory(resolve(path), attributesOf(wanted));
        overrideUmask(path, wanted);
    }

    @Override
    void createRoot() throws IOException {
        Files.createDirectories(root);
    }

    @Override
    void rename(String from, String to) throws IOException {
        Files.move(resolve(from), resolve(to), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    void remove(String path, boolean directory) throws IOException {
        Files.deleteIfExists(resolve(path));
    }

    @Override
    void changeMode(String path, int mode) throws IOException {
        if (!posix) {
            throw new IOException("this file system has no POSIX permissions");
        }
        Files.setPosixFilePermissions(resolve(path), permissionsOf(mode));
    }

    /** Without POSIX permissions, nothing marks a file as private. */
    @Override
    @Nullable
    Integer modeOf(Node file) {
        return posix ? file.mode() : Integer.valueOf(modes().publicFile());
    }

    private void overrideUmask(String path, int mode) throws IOException {
        if (posix) {
            changeMode(path, mode);
        }
    }

    private @Nullable Node node(String path, Path file) throws IOException {
        Class<? extends BasicFileAttributes> view = posix ? PosixFileAttributes.class : BasicFileAttributes.class;
        try {
            BasicFileAttributes found = path.isEmpty()
                    ? Files.readAttributes(file, view)
                    : Files.readAttributes(file, view, LinkOption.NOFOLLOW_LINKS);
            return new Node(
                    path,
                    Kind.of(found.isSymbolicLink(), found.isDirectory() && !found.isOther(), found.isRegularFile()),
                    found.size(),
                    found.lastModifiedTime().toInstant(),
                    found instanceof PosixFileAttributes attributes ? modeOf(attributes.permissions()) : null);
        } catch (NoSuchFileException missing) {
            return null;
        }
    }

    /** Under the C locale, the JVM can name a file beyond ASCII only by a URI. */
    private Path resolve(String path) {
        try {
            Path file = root.resolve(path).normalize();
            if (!file.startsWith(root)) {
                throw new UnsafePathException("The path \"" + path + "\" leaves its disk.");
            }
            return file;
        } catch (InvalidPathException unmappable) {
            if (!posix) {
                throw new UnsafePathException("This file system has no path such as \"" + path + "\".");
            }
            return Path.of(URI.create(DiskPaths.join(root.toUri().toString(), DiskPaths.encode(path))));
        }
    }

    private static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.indexOf('\uFFFD') < 0
                ? name
                : DiskPaths.nameOf(
                        StringUtils.trimTrailingCharacter(file.toUri().getPath(), '/'));
    }

    private FileAttribute<?>[] attributesOf(int mode) {
        return posix
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(permissionsOf(mode))}
                : new FileAttribute<?>[0];
    }

    private static Set<PosixFilePermission> permissionsOf(int mode) {
        return BITS.stream()
                .filter(permission -> (mode & bitOf(permission)) != 0)
                .collect(Collectors.toSet());
    }

    private static int modeOf(Set<PosixFilePermission> permissions) {
        return permissions.stream().mapToInt(LocalAdapter::bitOf).sum();
    }

    private static int bitOf(PosixFilePermission permission) {
        return 1 << (BITS.size() - 1 - BITS.indexOf(permission));
    }
}
