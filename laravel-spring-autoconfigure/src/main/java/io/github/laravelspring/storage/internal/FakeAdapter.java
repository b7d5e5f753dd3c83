package io.github.laravelspring.storage.internal;

import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.TemporaryUpload;
import io.github.laravelspring.storage.adapter.LocalAdapter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;

/** A local folder that stands in for any disk, and so also makes the URLs that only S3 has. */
final class FakeAdapter extends LocalAdapter {
    FakeAdapter(Path root, DiskSettings settings) {
        super(root, settings.permissions());
    }

    @Override
    public String temporaryUrl(String path, Instant expiry, Map<String, String> options) {
        return url(path) + "?expires=" + expiry.getEpochSecond();
    }

    @Override
    public TemporaryUpload temporaryUploadUrl(String path, Instant expiry, Map<String, String> options) {
        return new TemporaryUpload(temporaryUrl(path, expiry, options), Map.of());
    }
}
