package io.github.laravelspring.storage.adapter;

import static io.github.laravelspring.storage.adapter.FtpConnections.check;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.UnsafePathException;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.storage.internal.DiskPaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPFile;
import org.apache.commons.net.ftp.FTPReply;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Files on an FTP server. It refuses the links that the server lets it see. */
public final class FtpAdapter extends TreeAdapter {
    private static final Pattern LISTING_LINE = Pattern.compile("(\\d{3}-)?\\s*[-l][-rwx]{9}");

    private final FtpConnections connections;
    private final String root;

    private FtpAdapter(DiskSettings settings, @Nullable Visibility diskVisibility, @Nullable SSLContext ssl) {
        super(settings.permissions(), diskVisibility);
        this.connections = new FtpConnections(settings, ssl);
        this.root = requireNonNullElse(settings.root(), "");
    }

    public static FilesystemAdapter create(
            DiskSettings settings, @Nullable Visibility diskVisibility, @Nullable SSLContext ssl) {
        return new FtpAdapter(settings, diskVisibility, ssl);
    }

    @Override
    public String location(String path) {
        return DiskPaths.join(root, path);
    }

    @Override
    public void close() throws IOException {
        connections.close();
    }

    @Override
    @Nullable
    Node reach(String path) throws IOException {
        Node node = node(path);
        boolean file = node != null && node.kind() == Kind.FILE;
        if (connections.with(ftp -> leavesRoot(ftp, path)) || (file && isLink(path))) {
            throw new UnsafePathException("\"" + path + "\" passes through a symbolic link, and disks follow none.");
        }
        return node;
    }

    @Override
    @Nullable
    Node node(String path) throws IOException {
        return connections
                .with(ftp -> {
                    if (ftp.changeWorkingDirectory(absolute(path))) {
                        return Optional.of(new Node(path, Kind.DIRECTORY, 0, Instant.EPOCH, null));
                    }
                    String size = ftp.getSize(absolute(path));
                    check(size != null || isAboutThePath(ftp.getReplyCode()), ftp, "SIZE");
                    return size == null ? Optional.<Node>empty() : Optional.of(fileOf(ftp, path, size));
                })
                .orElse(null);
    }

    @Override
    List<Node> children(String directory) throws IOException {
        return listing(directory).stream()
                .map(file -> new Node(
                        DiskPaths.join(directory, file.getName()),
                        Kind.of(file.isSymbolicLink(), file.isDirectory(), file.isFile()),
                        file.getSize(),
                        requireNonNullElse(file.getTimestampInstant(), Instant.EPOCH),
                        null))
                .toList();
    }

    @Override
    @Nullable
    Integer modeOf(Node file) throws IOException {
        return listing(DiskPaths.parentOf(file.path())).stream()
                .filter(listed -> listed.getName().equals(DiskPaths.nameOf(file.path())))
                .filter(listed -> listed.hasPermission(FTPFile.USER_ACCESS, FTPFile.READ_PERMISSION))
                .map(FtpAdapter::modeOf)
                .findFirst()
                .orElse(null);
    }

    @Override
    InputStream open(String path, long offset) throws IOException {
        FTPClient ftp = connections.borrow();
        try {
            ftp.setRestartOffset(offset);
            InputStream content = ftp.retrieveFileStream(absolute(path));
            ftp.setRestartOffset(0);
            check(content != null, ftp, "the download");
            return new Download(content, ftp);
        } catch (IOException | RuntimeException failure) {
            connections.drop(ftp);
            throw failure;
        }
    }

    @Override
    void create(String path, InputStream content, @Nullable Integer mode) throws IOException {
        run("the upload", ftp -> {
            try (OutputStream file = ftp.storeFileStream(absolute(path))) {
                check(file != null, ftp, "the upload");
                content.transferTo(file);
            }
            return ftp.completePendingCommand();
        });
        if (mode != null) {
            settleMode(path, mode);
        }
    }

    /** Not every server has CHMOD, and it is files that visibility is about, so a refusal is let pass. */
    @Override
    void createDirectory(String path, @Nullable Integer mode) throws IOException {
        run("the directory", ftp -> ftp.makeDirectory(absolute(path)));
        if (mode != null) {
            connections.with(ftp -> chmod(ftp, path, mode));
        }
    }

    @Override
    void createRoot() throws IOException {
        run("the root " + root, ftp -> {
            for (String step : DiskPaths.stepsTo(absolute(""))) {
                ftp.makeDirectory(step);
            }
            return ftp.changeWorkingDirectory(absolute(""));
        });
    }

    @Override
    void rename(String from, String to) throws IOException {
        Renaming plainly =
                (source, target) -> run("the renaming", ftp -> ftp.rename(absolute(source), absolute(target)));
        try {
            plainly.rename(from, to);
        } catch (IOException refusal) {
            if (node(from) == null || node(to) == null) {
                throw refusal;
            }
            renameInTwoSteps(from, to, plainly);
        }
    }

    @Override
    void remove(String path, boolean directory) throws IOException {
        run(
                "the deletion",
                ftp -> directory
                        ? ftp.changeWorkingDirectory(connections.home()) && ftp.removeDirectory(absolute(path))
                        : ftp.deleteFile(absolute(path)));
    }

    @Override
    void changeMode(String path, int mode) throws IOException {
        run("SITE CHMOD", ftp -> chmod(ftp, path, mode));
    }

    /** Enters the deepest directory of the path that exists, and asks where that is. */
    private boolean leavesRoot(FTPClient ftp, String path) throws IOException {
        if (!ftp.changeWorkingDirectory(absolute(""))) {
            return false;
        }
        String top = workingDirectory(ftp);
        String directory = path;
        while (!directory.isEmpty() && !ftp.changeWorkingDirectory(absolute(directory))) {
            directory = DiskPaths.parentOf(directory);
        }
        return !directory.isEmpty() && !workingDirectory(ftp).startsWith(top);
    }

    /** Some servers, such as vsftpd, describe a link only in the listing of its directory. */
    private boolean isLink(String file) throws IOException {
        String name = DiskPaths.nameOf(file);
        String status = connections.with(ftp -> requireNonNullElse(ftp.getStatus(absolute(file)), ""));
        Optional<String> line = status.lines()
                .filter(text -> text.endsWith(" " + name) || text.contains(name + " -> "))
                .filter(text -> LISTING_LINE.matcher(text).lookingAt())
                .findFirst();
        if (line.isPresent()) {
            return line.get().contains(name + " -> ");
        }
        return listing(DiskPaths.parentOf(file)).stream()
                .anyMatch(listed -> listed.isSymbolicLink() && listed.getName().equals(name));
    }

    private static String workingDirectory(FTPClient ftp) throws IOException {
        return StringUtils.trimTrailingCharacter(requireNonNullElse(ftp.printWorkingDirectory(), ""), '/') + "/";
    }

    /** A server without CHMOD will do where its own mode has the visibility that is wanted. */
    private void settleMode(String path, int mode) throws IOException {
        try {
            changeMode(path, mode);
        } catch (IOException refusal) {
            if (visibility(path) != modes().visibilityOf(mode)) {
                throw refusal;
            }
        }
    }

    private boolean chmod(FTPClient ftp, String path, int mode) throws IOException {
        return ftp.sendSiteCommand("CHMOD %03o %s".formatted(mode, absolute(path)));
    }

    /** Lists from within, since servers read an argument as options or a pattern. MLSD may leave out modes and hidden files. */
    private List<FTPFile> listing(String directory) throws IOException {
        return connections.with(ftp -> {
            check(ftp.changeWorkingDirectory(absolute(directory)), ftp, "the directory");
            FTPFile[] files = ftp.listFiles();
            check(FTPReply.isPositiveCompletion(ftp.getReplyCode()), ftp, "the listing");
            return Arrays.stream(files)
                    .filter(file -> !file.getName().matches("\\.{0,2}|.*/.*"))
                    .toList();
        });
    }

    private void run(String what, FtpConnections.Action<Boolean> command) throws IOException {
        connections.with(ftp -> {
            check(command.on(ftp), ftp, what);
            return true;
        });
    }

    private String absolute(String path) {
        return root.startsWith("/") ? location(path) : DiskPaths.join(connections.home(), location(path));
    }

    private Node fileOf(FTPClient ftp, String path, String size) throws IOException {
        Instant modified = requireNonNullElse(ftp.mdtmInstant(absolute(path)), Instant.EPOCH);
        return new Node(path, Kind.FILE, Long.parseLong(size.strip()), modified, null);
    }

    private static boolean isAboutThePath(int reply) {
        return reply == FTPReply.FILE_UNAVAILABLE || reply == FTPReply.FILE_NAME_NOT_ALLOWED;
    }

    private static int modeOf(FTPFile file) {
        int mode = 0;
        for (int who : List.of(FTPFile.USER_ACCESS, FTPFile.GROUP_ACCESS, FTPFile.WORLD_ACCESS)) {
            for (int right : List.of(FTPFile.READ_PERMISSION, FTPFile.WRITE_PERMISSION, FTPFile.EXECUTE_PERMISSION)) {
                mode = mode * 2 + (file.hasPermission(who, right) ? 1 : 0);
            }
        }
        return mode;
    }

    /** Holds a connection. Only the server's closing reply tells a whole file from one that was cut off. */
    private final class Download extends InputStream {
        private final InputStream content;
        private final FTPClient ftp;
        private boolean complete;
        private boolean closed;

        Download(InputStream content, FTPClient ftp) {
            this.content = content;
            this.ftp = ftp;
        }

        @Override
        public int read() throws IOException {
            return complete ? -1 : noting(content.read());
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return complete ? -1 : noting(content.read(buffer, offset, length));
        }

        @Override
        public void close() throws IOException {
            if (!complete && !closed) {
                closed = true;
                try (content) {
                    connections.drop(ftp);
                }
            }
        }

        private int noting(int result) throws IOException {
            if (result < 0) {
                content.close();
                check(ftp.completePendingCommand(), ftp, "the rest of the download");
                complete = true;
                connections.giveBack(ftp);
            }
            return result;
        }
    }
}
