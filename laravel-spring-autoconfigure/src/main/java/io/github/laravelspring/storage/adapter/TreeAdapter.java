package io.github.laravelspring.storage.adapter;

import io.github.laravelspring.storage.DiskEntry;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.UnsafePathException;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.storage.internal.DiskPaths;
import io.github.laravelspring.support.Str;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the drivers with real directories share. A file is written under a temporary name and then renamed, and no
 * symbolic link below the root is followed.
 */
abstract class TreeAdapter implements FilesystemAdapter {
    private static final String UNFINISHED = ".unfinished-write-";

    private final FileModes modes;
    private final boolean publicDisk;

    TreeAdapter(DiskSettings.Permissions permissions, @Nullable Visibility diskVisibility) {
        this.modes = FileModes.of(permissions);
        this.publicDisk = diskVisibility == Visibility.PUBLIC;
    }

    /** What is at the path; null for nothing. Only the root is looked at through a link. */
    abstract @Nullable Node node(String path) throws IOException;

    abstract List<Node> children(String directory) throws IOException;

    abstract InputStream open(String path, long offset) throws IOException;

    /** Makes a file that does not exist. A null mode is the driver's or the server's own. */
    abstract void create(String path, InputStream content, @Nullable Integer mode) throws IOException;

    abstract void createDirectory(String path, @Nullable Integer mode) throws IOException;

    abstract void createRoot() throws IOException;

    /** Renames a file, over any other. */
    abstract void rename(String from, String to) throws IOException;

    /** Removes a file, a link or an empty directory. */
    abstract void remove(String path, boolean directory) throws IOException;

    abstract void changeMode(String path, int mode) throws IOException;

    @Override
    public @Nullable DiskEntry find(String path) throws IOException {
        Node node = reach(path);
        return node == null || node.kind() == Kind.OTHER ? null : node.toEntry();
    }

    @Override
    public InputStream read(String path, long offset) throws IOException {
        reachFile(path);
        return open(path, offset);
    }

    @Override
    public void write(String path, InputStream content, @Nullable Visibility visibility) throws IOException {
        Node old = makeRoom(path, visibility);
        Integer mode = old == null ? null : old.mode();
        if (visibility != null && (mode == null || modes.visibilityOf(mode) != visibility)) {
            mode = modes.ofFile(visibility);
        }
        String temporary = temporaryBeside(path);
        try {
            create(temporary, content, mode);
            rename(temporary, path);
        } catch (IOException | RuntimeException failure) {
            discard(temporary, failure);
            throw failure;
        }
    }

    @Override
    public void move(String from, String to) throws IOException {
        makeRoom(to, visibility(from));
        rename(from, to);
    }

    @Override
    public void delete(String path) throws IOException {
        Node node = reach(path);
        if (node != null && node.kind() == Kind.DIRECTORY) {
            throw new IOException("it is a directory");
        }
        try {
            if (node != null) {
                remove(path, false);
            }
        } catch (IOException failure) {
            if (node(path) != null) {
                throw failure;
            }
        }
    }

    @Override
    public List<DiskEntry> list(String directory, boolean recursive) throws IOException {
        Node top = reach(directory);
        if (top == null || top.kind() != Kind.DIRECTORY) {
            return List.of();
        }
        return (recursive ? descendants(directory) : children(directory))
                .stream()
                        .filter(node -> node.kind() == Kind.FILE || node.kind() == Kind.DIRECTORY)
                        .filter(node -> !DiskPaths.nameOf(node.path()).startsWith(UNFINISHED))
                        .map(Node::toEntry)
                        .toList();
    }

    @Override
    public void makeDirectory(String path, @Nullable Visibility visibility) throws IOException {
        Node existing = reach(path);
        if (existing != null && existing.kind() != Kind.DIRECTORY) {
            throw new IOException("\"" + path + "\" is a file");
        }
        if (existing == null && path.isEmpty()) {
            createRoot();
        } else if (existing == null) {
            makeDirectory(DiskPaths.parentOf(path), visibility);
            createDirectoryUnlessOthersDo(path, visibility);
        }
    }

    @Override
    public void deleteDirectory(String path) throws IOException {
        Node top = reach(path);
        if (top == null) {
            return;
        }
        if (top.kind() != Kind.DIRECTORY) {
            throw new IOException("it is a file");
        }
        List<Node> deepestFirst = descendants(path);
        Collections.reverse(deepestFirst);
        for (Node node : deepestFirst) {
            remove(node.path(), node.kind() == Kind.DIRECTORY);
        }
        remove(path, true);
    }

    @Override
    public @Nullable Visibility visibility(String path) throws IOException {
        Integer mode = modeOf(reachFile(path));
        return mode == null ? null : modes.visibilityOf(mode);
    }

    @Override
    public void setVisibility(String path, Visibility visibility) throws IOException {
        reachFile(path);
        changeMode(path, modes.ofFile(visibility));
    }

    FileModes modes() {
        return modes;
    }

    @Nullable
    Integer modeOf(Node file) throws IOException {
        return file.mode();
    }

    /** Looks at each step of the way, and refuses a link. */
    @Nullable
    Node reach(String path) throws IOException {
        Node node = path.isEmpty() ? node(path) : null;
        for (String step : DiskPaths.stepsTo(path)) {
            node = node(step);
            if (node != null && node.kind() == Kind.LINK) {
                throw new UnsafePathException("\"" + step + "\" is a symbolic link, and disks follow none.");
            }
            if (node == null || (node.kind() != Kind.DIRECTORY && !step.equals(path))) {
                return null;
            }
        }
        return node;
    }

    /** For servers that rename over no file: the old one is moved aside, and back if the new one fails to follow. */
    void renameInTwoSteps(String from, String to, Renaming plainly) throws IOException {
        String aside = temporaryBeside(to);
        plainly.rename(to, aside);
        try {
            plainly.rename(from, to);
        } catch (IOException failure) {
            plainly.rename(aside, to);
            throw failure;
        }
        remove(aside, false);
    }

    private Node reachFile(String path) throws IOException {
        Node node = reach(path);
        if (node == null || node.kind() != Kind.FILE) {
            throw new FileNotFoundException("\"" + path + "\" is missing");
        }
        return node;
    }

    /**
     * Makes the directories above a path, and gives the file that is there. On a public disk they are public even for a
     * private file, or a web server could not reach the files that join it later.
     */
    private @Nullable Node makeRoom(String path, @Nullable Visibility visibility) throws IOException {
        Node old = reach(path);
        if (old == null) {
            makeDirectory(DiskPaths.parentOf(path), publicDisk ? Visibility.PUBLIC : visibility);
        } else if (old.kind() == Kind.DIRECTORY) {
            throw new IOException("it is a directory");
        }
        return old;
    }

    private void createDirectoryUnlessOthersDo(String path, @Nullable Visibility visibility) throws IOException {
        try {
            createDirectory(path, visibility == null ? null : modes.ofDirectory(visibility));
        } catch (IOException failure) {
            Node made = node(path);
            if (made == null || made.kind() != Kind.DIRECTORY) {
                throw failure;
            }
        }
    }

    /** Each directory comes before what it holds. */
    private List<Node> descendants(String directory) throws IOException {
        List<Node> found = new ArrayList<>(children(directory));
        for (int index = 0; index < found.size(); index++) {
            if (found.get(index).kind() == Kind.DIRECTORY) {
                found.addAll(children(found.get(index).path()));
            }
        }
        return found;
    }

    private void discard(String temporary, Exception cause) {
        try {
            remove(temporary, false);
        } catch (IOException failure) {
            cause.addSuppressed(failure);
        }
    }

    private static String temporaryBeside(String path) {
        return DiskPaths.join(DiskPaths.parentOf(path), UNFINISHED + Str.random(16));
    }

    enum Kind {
        FILE,
        DIRECTORY,
        LINK,
        OTHER;

        static Kind of(boolean link, boolean directory, boolean file) {
            if (link) {
                return LINK;
            }
            if (directory) {
                return DIRECTORY;
            }
            return file ? FILE : OTHER;
        }
    }

    /** Has no mode where the system tells none. */
    record Node(
            String path,
            Kind kind,
            long size,
            Instant lastModified,
            @Nullable Integer mode) {
        DiskEntry toEntry() {
            return new DiskEntry(path, kind == Kind.DIRECTORY, size, lastModified);
        }
    }

    interface Renaming {
        void rename(String from, String to) throws IOException;
    }
}
