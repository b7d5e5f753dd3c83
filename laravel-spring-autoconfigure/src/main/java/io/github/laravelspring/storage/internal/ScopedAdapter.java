package io.github.laravelspring.storage.internal;

import io.github.laravelspring.storage.DiskEntry;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.TemporaryUpload;
import io.github.laravelspring.storage.Visibility;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One directory of another disk. It follows that disk's fake, and uses its URLs. */
record ScopedAdapter(AdaptedDisk parent, String prefix) implements FilesystemAdapter {
    @Override
    public @Nullable DiskEntry find(String path) throws IOException {
        DiskEntry entry = parent.adapter().find(outer(path));
        return entry == null ? null : renamed(entry, path);
    }

    @Override
    public InputStream read(String path, long offset) throws IOException {
        return parent.adapter().read(outer(path), offset);
    }

    @Override
    public void write(String path, InputStream content, @Nullable Visibility visibility) throws IOException {
        parent.adapter().write(outer(path), content, visibility);
    }

    @Override
    public void delete(String path) throws IOException {
        parent.adapter().delete(outer(path));
    }

    @Override
    public List<DiskEntry> list(String directory, boolean recursive) throws IOException {
        return parent.adapter().list(outer(directory), recursive).stream()
                .map(entry -> renamed(entry, entry.path().substring(prefix.length() + 1)))
                .toList();
    }

    @Override
    public void makeDirectory(String path, @Nullable Visibility visibility) throws IOException {
        parent.adapter().makeDirectory(outer(path), visibility);
    }

    @Override
    public void deleteDirectory(String path) throws IOException {
        parent.adapter().deleteDirectory(outer(path));
    }

    @Override
    public void copy(String from, String to, @Nullable Visibility visibility) throws IOException {
        parent.adapter().copy(outer(from), outer(to), visibility);
    }

    @Override
    public void move(String from, String to) throws IOException {
        parent.adapter().move(outer(from), outer(to));
    }

    @Override
    public @Nullable Visibility visibility(String path) throws IOException {
        return parent.adapter().visibility(outer(path));
    }

    @Override
    public void setVisibility(String path, Visibility visibility) throws IOException {
        parent.adapter().setVisibility(outer(path), visibility);
    }

    @Override
    public String location(String path) {
        return parent.path(outer(path));
    }

    @Override
    public String url(String path) {
        return parent.url(outer(path));
    }

    @Override
    public String temporaryUrl(String path, Instant expiry, Map<String, String> options) {
        return parent.temporaryUrl(outer(path), expiry, options);
    }

    @Override
    public TemporaryUpload temporaryUploadUrl(String path, Instant expiry, Map<String, String> options) {
        return parent.temporaryUploadUrl(outer(path), expiry, options);
    }

    private String outer(String path) {
        return DiskPaths.join(prefix, path);
    }

    private static DiskEntry renamed(DiskEntry entry, String path) {
        return new DiskEntry(path, entry.isDirectory(), entry.size(), entry.lastModified());
    }
}
