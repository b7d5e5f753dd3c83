package io.github.laravelspring.storage.adapter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.internal.AwsAccounts;
import io.github.laravelspring.storage.DiskEntry;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.TemporaryUpload;
import io.github.laravelspring.storage.Visibility;
import io.github.laravelspring.storage.internal.DiskPaths;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.S3Configuration;
import software.amazon.awssdk.services.s3.model.DeleteObjectsResponse;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Response;
import software.amazon.awssdk.services.s3.model.ObjectCannedACL;
import software.amazon.awssdk.services.s3.model.ObjectIdentifier;
import software.amazon.awssdk.services.s3.model.Permission;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.services.s3.model.S3Object;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Objects in a bucket. A directory is what keys have in common, or an empty object whose key ends in a slash. */
public final class S3Adapter implements FilesystemAdapter {
    private static final String EVERYONE = "http://acs.amazonaws.com/groups/global/AllUsers";
    private static final Set<Integer> ACLS_UNAVAILABLE = Set.of(400, 403, 405, 501);
    private static final int NOT_FOUND = 404;

    private final S3Client client;
    private final S3Writer writer;
    private final S3Urls urls;
    private final String bucket;
    private final String root;

    private S3Adapter(DiskSettings settings, Clock clock) {
        AwsCredentialsProvider credentials =
                AwsAccounts.credentials(settings.key(), settings.secret(), settings.token());
        Region region = AwsAccounts.region(settings.region(), settings.endpoint());
        S3Configuration configuration = S3Configuration.builder()
                .pathStyleAccessEnabled(settings.usePathStyleEndpoint())
                .chunkedEncodingEnabled(false)
                .build();
        S3ClientBuilder builder = S3Client.builder()
                .credentialsProvider(credentials)
                .region(region)
                .serviceConfiguration(configuration)
                // Many compatible services refuse the checksums that the SDK would add unasked.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED);
        S3Presigner.Builder presigner = S3Presigner.builder()
                .credentialsProvider(credentials)
                .region(region)
                .serviceConfiguration(configuration);
        if (settings.endpoint() != null) {
            builder.endpointOverride(settings.endpoint());
            presigner.endpointOverride(settings.endpoint());
        }
        this.bucket = requireNonNull(settings.bucket());
        this.root = DiskPaths.normalize(requireNonNullElse(settings.root(), ""));
        this.client = builder.build();
        this.writer = new S3Writer(client, bucket, settings);
        this.urls = new S3Urls(presigner.build(), bucket, clock);
    }

    public static FilesystemAdapter create(DiskSettings settings, Clock clock) {
        return new S3Adapter(settings, clock);
    }

    @Override
    public @Nullable DiskEntry find(String path) throws IOException {
        HeadObjectResponse head = path.isEmpty() ? null : head(path);
        if (head != null) {
            return DiskEntry.file(path, head.contentLength(), head.lastModified());
        }
        ListObjectsV2Response below = call(() -> client.listObjectsV2(
                request -> request.bucket(bucket).prefix(prefixOf(path)).maxKeys(1)));
        return below.contents().isEmpty() ? null : DiskEntry.directory(path);
    }

    @Override
    public InputStream read(String path, long offset) throws IOException {
        String range = offset == 0 ? null : "bytes=" + offset + "-";
        return new Download(call(() -> client.getObject(
                request -> request.bucket(bucket).key(location(path)).range(range))));
    }

    @Override
    public void write(String path, InputStream content, @Nullable Visibility visibility) throws IOException {
        run(() -> writer.upload(location(path), content, visibility));
    }

    @Override
    public void copy(String from, String to, @Nullable Visibility visibility) throws IOException {
        HeadObjectResponse source = head(from);
        if (source == null) {
            throw new FileNotFoundException("\"" + from + "\" is missing");
        }
        run(() -> writer.copy(location(from), source, location(to), visibility));
    }

    @Override
    public void delete(String path) throws IOException {
        run(() -> client.deleteObject(request -> request.bucket(bucket).key(location(path))));
    }

    @Override
    public List<DiskEntry> list(String directory, boolean recursive) throws IOException {
        String prefix = prefixOf(directory);
        Set<DiskEntry> entries = new LinkedHashSet<>();
        run(() -> {
            for (ListObjectsV2Response page : pages(prefix, recursive)) {
                page.commonPrefixes()
                        .forEach(common ->
                                addDirectories(directory, common.prefix().substring(prefix.length()), entries));
                page.contents()
                        .forEach(object ->
                                addObject(directory, object.key().substring(prefix.length()), object, entries));
            }
        });
        return List.copyOf(entries);
    }

    @Override
    public void makeDirectory(String path, @Nullable Visibility visibility) throws IOException {
        run(() -> writer.upload(prefixOf(path), InputStream.nullInputStream(), null));
    }

    @Override
    public void deleteDirectory(String path) throws IOException {
        run(() -> {
            for (ListObjectsV2Response page : pages(prefixOf(path), true)) {
                deleteAll(page.contents());
            }
        });
    }

    /** Some services have no ACLs, and some roles may not read them. */
    @Override
    public @Nullable Visibility visibility(String path) throws IOException {
        try {
            boolean open = client.getObjectAcl(request -> request.bucket(bucket).key(location(path))).grants().stream()
                    .anyMatch(grant -> grant.permission() == Permission.READ
                            && EVERYONE.equals(grant.grantee().uri()));
            return open ? Visibility.PUBLIC : Visibility.PRIVATE;
        } catch (SdkException failure) {
            if (failure instanceof S3Exception refusal && ACLS_UNAVAILABLE.contains(refusal.statusCode())) {
                return null;
            }
            throw translated(failure);
        }
    }

    @Override
    public void setVisibility(String path, Visibility visibility) throws IOException {
        ObjectCannedACL acl = visibility == Visibility.PUBLIC ? ObjectCannedACL.PUBLIC_READ : ObjectCannedACL.PRIVATE;
        run(() -> client.putObjectAcl(
                request -> request.bucket(bucket).key(location(path)).acl(acl)));
    }

    @Override
    public String location(String path) {
        return DiskPaths.join(root, path);
    }

    @Override
    public String url(String path) {
        String key = location(path).isEmpty() ? "/" : location(path);
        return client.utilities()
                .getUrl(request -> request.bucket(bucket).key(key))
                .toExternalForm();
    }

    @Override
    public String temporaryUrl(String path, Instant expiry, Map<String, String> options) {
        return urls.download(location(path), expiry, options);
    }

    @Override
    public TemporaryUpload temporaryUploadUrl(String path, Instant expiry, Map<String, String> options) {
        return urls.upload(location(path), expiry, options);
    }

    @Override
    public void close() {
        urls.presigner().close();
        client.close();
    }

    private @Nullable HeadObjectResponse head(String path) throws IOException {
        try {
            return client.headObject(request -> request.bucket(bucket).key(location(path)));
        } catch (SdkException failure) {
            if (failure instanceof S3Exception refusal && refusal.statusCode() == NOT_FOUND) {
                return null;
            }
            throw translated(failure);
        }
    }

    private Iterable<ListObjectsV2Response> pages(String prefix, boolean recursive) {
        return client.listObjectsV2Paginator(
                request -> request.bucket(bucket).prefix(prefix).delimiter(recursive ? null : "/"));
    }

    private void deleteAll(List<S3Object> objects) throws IOException {
        if (objects.isEmpty()) {
            return;
        }
        List<ObjectIdentifier> keys = objects.stream()
                .map(object -> ObjectIdentifier.builder().key(object.key()).build())
                .toList();
        DeleteObjectsResponse answer = client.deleteObjects(request ->
                request.bucket(bucket).delete(delete -> delete.objects(keys).quiet(true)));
        if (!answer.errors().isEmpty()) {
            throw new IOException(answer.errors().size() + " objects remain, among them "
                    + answer.errors().get(0));
        }
    }

    private String prefixOf(String directory) {
        return location(directory).isEmpty() ? "" : location(directory) + "/";
    }

    private static void addObject(String directory, String rest, S3Object object, Set<DiskEntry> entries) {
        addDirectories(directory, rest, entries);
        if (!rest.isEmpty() && !rest.endsWith("/")) {
            entries.add(DiskEntry.file(DiskPaths.join(directory, rest), object.size(), object.lastModified()));
        }
    }

    private static void addDirectories(String directory, String rest, Set<DiskEntry> entries) {
        DiskPaths.stepsTo(DiskPaths.parentOf(rest))
                .forEach(step -> entries.add(DiskEntry.directory(DiskPaths.join(directory, step))));
    }

    private static <T> T call(Supplier<T> request) throws IOException {
        try {
            return request.get();
        } catch (SdkException failure) {
            throw translated(failure);
        }
    }

    private static void run(Requests requests) throws IOException {
        try {
            requests.send();
        } catch (SdkException failure) {
            throw translated(failure);
        }
    }

    private static IOException translated(SdkException failure) {
        return new IOException(failure.getMessage(), failure);
    }

    private interface Requests {
        void send() throws IOException;
    }

    /** Notices a body that ends early, and abandons one that is closed early, which the SDK would read to its end. */
    private static final class Download extends InputStream {
        private final ResponseInputStream<GetObjectResponse> content;
        private long remaining;

        Download(ResponseInputStream<GetObjectResponse> content) {
            this.content = content;
            this.remaining = requireNonNullElse(content.response().contentLength(), 0L);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = content.read(buffer, offset, length);
            if (count < 0 && remaining > 0) {
                throw new EOFException("the download ended " + remaining + " bytes early");
            }
            remaining -= Math.max(0, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            if (remaining > 0) {
                content.abort();
            } else {
                content.close();
            }
        }
    }
}
