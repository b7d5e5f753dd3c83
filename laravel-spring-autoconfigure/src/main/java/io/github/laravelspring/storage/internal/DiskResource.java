package io.github.laravelspring.storage.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.storage.DiskEntry;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.AbstractResource;
import org.springframework.core.io.Resource;

/** A file of a disk as a {@link Resource}. Once it has been found, its size and date are not asked for again. */
final class DiskResource extends AbstractResource {
    private final AdaptedDisk disk;
    private final String path;
    private volatile @Nullable DiskEntry found;

    DiskResource(AdaptedDisk disk, String path) {
        this.disk = disk;
        this.path = path;
    }

    @Override
    public boolean exists() {
        if (found == null) {
            found = disk.findFile(path);
        }
        return found != null;
    }

    @Override
    public long contentLength() throws IOException {
        return entry().size();
    }

    @Override
    public long lastModified() throws IOException {
        return entry().lastModified().toEpochMilli();
    }

    @Override
    public String getFilename() {
        return DiskPaths.nameOf(path);
    }

    @Override
    public String getDescription() {
        return disk.describe(path);
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return new LateStream(entry().size());
    }

    private DiskEntry entry() throws FileNotFoundException {
        if (!exists()) {
            throw new FileNotFoundException("There is no file " + getDescription() + ".");
        }
        return requireNonNull(found);
    }

    /** Opens at the first read, so that the skip before a range costs no transfer. */
    private final class LateStream extends InputStream {
        private final long size;
        private long offset;
        private @Nullable InputStream opened;

        LateStream(long size) {
            this.size = size;
        }

        @Override
        public long skip(long count) throws IOException {
            if (opened != null) {
                return opened.skip(count);
            }
            long skipped = Math.max(0, Math.min(count, size - offset));
            offset += skipped;
            return skipped;
        }

        @Override
        public int read() throws IOException {
            return content().read();
        }

        @Override
        public int read(byte[] buffer, int start, int length) throws IOException {
            return content().read(buffer, start, length);
        }

        @Override
        public void close() throws IOException {
            if (opened != null) {
                opened.close();
            }
        }

        private InputStream content() throws IOException {
            if (opened == null) {
                opened = offset > 0 && offset == size
                        ? nullInputStream()
                        : disk.adapter().read(path, offset);
            }
            return opened;
        }
    }
}
