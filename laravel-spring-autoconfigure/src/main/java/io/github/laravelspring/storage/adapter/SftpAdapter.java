package io.github.laravelspring.storage.adapter;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.storage.internal.DiskPaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHPosixRenameExtension;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Files on an SSH server. */
public final class SftpAdapter extends TreeAdapter {
    private static final int MODE_BITS = 0777;

    private final SftpConnection connection;
    private final String root;

    private SftpAdapter(DiskSettings settings, @Nullable Visibility diskVisibility, Application application) {
        super(settings.permissions(), diskVisibility);
        this.connection = new SftpConnection(settings, application);
        this.root = StringUtils.hasText(settings.root()) ? settings.root() : ".";
    }

    public static FilesystemAdapter create(
            DiskSettings settings, @Nullable Visibility diskVisibility, Application application) {
        return new SftpAdapter(settings, diskVisibility, application);
    }

    @Override
    public String location(String path) {
        return DiskPaths.join(root, path);
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }

    @Override
    @Nullable
    Node node(String path) throws IOException {
        SftpClient sftp = connection.client();
        try {
            return nodeOf(path, path.isEmpty() ? sftp.stat(root) : sftp.lstat(location(path)));
        } catch (SftpException failure) {
            if (failure.getStatus() == SftpConstants.SSH_FX_NO_SUCH_FILE) {
                return null;
            }
            throw failure;
        }
    }

    @Override
    List<Node> children(String directory) throws IOException {
        return connection.client().readEntries(location(directory)).stream()
                .filter(entry -> !entry.getFilename().matches("\\.{0,2}|.*/.*"))
                .map(entry -> nodeOf(DiskPaths.join(directory, entry.getFilename()), entry.getAttributes()))
                .toList();
    }

    @Override
    InputStream open(String path, long offset) throws IOException {
        InputStream content = connection.client().read(location(path));
        try {
            content.skipNBytes(offset);
            return content;
        } catch (IOException failure) {
            content.close();
            throw failure;
        }
    }

    @Override
    void create(String path, InputStream content, @Nullable Integer mode) throws IOException {
        try (OutputStream file = connection.client().write(location(path))) {
            if (mode != null) {
                changeMode(path, mode);
            }
            content.transferTo(file);
        }
    }

    @Override
    void createDirectory(String path, @Nullable Integer mode) throws IOException {
        connection.client().mkdir(location(path));
        if (mode != null) {
            changeMode(path, mode);
        }
    }

    @Override
    void createRoot() throws IOException {
        SftpException refusal = null;
        for (String step : DiskPaths.stepsTo(root)) {
            try {
                connection.client().mkdir(step);
            } catch (SftpException perhapsThere) {
                refusal = perhapsThere;
            }
        }
        if (node("") == null) {
            throw new IOException("the root " + root + " is missing, and cannot be made: " + refusal, refusal);
        }
    }

    @Override
    void rename(String from, String to) throws IOException {
        SftpClient sftp = connection.client();
        OpenSSHPosixRenameExtension atomic = sftp.getExtension(OpenSSHPosixRenameExtension.class);
        Renaming plainly = (source, target) -> sftp.rename(location(source), location(target));
        if (atomic.isSupported()) {
            atomic.posixRename(location(from), location(to));
        } else if (node(to) == null) {
            plainly.rename(from, to);
        } else {
            renameInTwoSteps(from, to, plainly);
        }
    }

    @Override
    void remove(String path, boolean directory) throws IOException {
        if (directory) {
            connection.client().rmdir(location(path));
        } else {
            connection.client().remove(location(path));
        }
    }

    @Override
    void changeMode(String path, int mode) throws IOException {
        connection.client().setStat(location(path), new SftpClient.Attributes().perms(mode));
    }

    private static Node nodeOf(String path, SftpClient.Attributes found) {
        return new Node(
                path,
                Kind.of(found.isSymbolicLink(), found.isDirectory(), found.isRegularFile()),
                found.getSize(),
                found.getModifyTime() == null
                        ? Instant.EPOCH
                        : found.getModifyTime().toInstant(),
                found.getPermissions() & MODE_BITS);
    }
}
