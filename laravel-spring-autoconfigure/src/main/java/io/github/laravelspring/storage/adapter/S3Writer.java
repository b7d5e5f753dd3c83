package io.github.laravelspring.storage.adapter;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.Visibility;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.unit.DataSize;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CompletedPart;
import software.amazon.awssdk.services.s3.model.CreateMultipartUploadRequest;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;
import software.amazon.awssdk.services.s3.model.ObjectCannedACL;

/** Uploads and copies objects, the large ones in parts. The parts of one that fails are given up, as they cost rent. */
final class S3Writer {
    private static final DataSize SMALLEST_PART = DataSize.ofMegabytes(5);
    private static final DataSize LARGEST_PART = DataSize.ofGigabytes(1);
    private static final int MAX_PARTS = 10_000;

    private final S3Client client;
    private final String bucket;
    private final int partSize;
    private final int copyPartSize;

    S3Writer(S3Client client, String bucket, DiskSettings settings) {
        this.client = client;
        this.bucket = bucket;
        this.partSize = checked(settings.partSize(), "part-size");
        this.copyPartSize = checked(settings.copyPartSize(), "copy-part-size");
    }

    void upload(String key, InputStream content, @Nullable Visibility visibility) throws IOException {
        String type = MediaTypeFactory.getMediaType(key)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString();
        byte[] buffer = content.readNBytes(partSize);
        if (buffer.length < partSize) {
            client.putObject(
                    request -> request.bucket(bucket).key(key).contentType(type).acl(aclOf(visibility)),
                    bodyOf(buffer, buffer.length, type));
            return;
        }
        inParts(
                key,
                request -> request.contentType(type).acl(aclOf(visibility)),
                uploadId -> uploadParts(key, uploadId, buffer, content));
    }

    void copy(String from, HeadObjectResponse source, String to, @Nullable Visibility visibility) throws IOException {
        if (source.contentLength() <= copyPartSize) {
            client.copyObject(request -> request.sourceBucket(bucket)
                    .sourceKey(from)
                    .destinationBucket(bucket)
                    .destinationKey(to)
                    .acl(aclOf(visibility)));
            return;
        }
        inParts(
                to,
                request -> request.contentType(source.contentType())
                        .cacheControl(source.cacheControl())
                        .contentDisposition(source.contentDisposition())
                        .contentEncoding(source.contentEncoding())
                        .metadata(source.metadata())
                        .acl(aclOf(visibility)),
                uploadId -> copyParts(from, source, to, uploadId));
    }

    /** Takes a buffer that holds the first part. */
    private List<String> uploadParts(String key, String uploadId, byte[] buffer, InputStream rest) throws IOException {
        List<String> tags = new ArrayList<>();
        for (int length = buffer.length; length > 0; length = rest.readNBytes(buffer, 0, buffer.length)) {
            if (tags.size() == MAX_PARTS) {
                throw new IOException("the file has more than " + MAX_PARTS + " parts; raise the disk's part-size");
            }
            tags.add(client.uploadPart(
                            request -> request.bucket(bucket)
                                    .key(key)
                                    .uploadId(uploadId)
                                    .partNumber(tags.size() + 1),
                            bodyOf(buffer, length, MediaType.APPLICATION_OCTET_STREAM_VALUE))
                    .eTag());
        }
        return tags;
    }

    private List<String> copyParts(String from, HeadObjectResponse source, String to, String uploadId) {
        List<String> tags = new ArrayList<>();
        for (long start = 0; start < source.contentLength(); start += copyPartSize) {
            String range = "bytes=" + start + "-" + (Math.min(start + copyPartSize, source.contentLength()) - 1);
            tags.add(client.uploadPartCopy(request -> request.sourceBucket(bucket)
                            .sourceKey(from)
                            .copySourceRange(range)
                            .copySourceIfMatch(source.eTag())
                            .destinationBucket(bucket)
                            .destinationKey(to)
                            .uploadId(uploadId)
                            .partNumber(tags.size() + 1))
                    .copyPartResult()
                    .eTag());
        }
        return tags;
    }

    private void inParts(String key, Consumer<CreateMultipartUploadRequest.Builder> description, Parts parts)
            throws IOException {
        String uploadId = client.createMultipartUpload(
                        description.andThen(request -> request.bucket(bucket).key(key)))
                .uploadId();
        try {
            List<String> tags = parts.send(uploadId);
            List<CompletedPart> completed = IntStream.range(0, tags.size())
                    .mapToObj(index -> CompletedPart.builder()
                            .partNumber(index + 1)
                            .eTag(tags.get(index))
                            .build())
                    .toList();
            client.completeMultipartUpload(request -> request.bucket(bucket)
                    .key(key)
                    .uploadId(uploadId)
                    .multipartUpload(upload -> upload.parts(completed)));
        } catch (IOException | RuntimeException failure) {
            abort(key, uploadId, failure);
            throw failure;
        }
    }

    private void abort(String key, String uploadId, Exception cause) {
        try {
            client.abortMultipartUpload(
                    request -> request.bucket(bucket).key(key).uploadId(uploadId));
        } catch (SdkException failure) {
            cause.addSuppressed(failure);
        }
    }

    /** Objects are private unasked, and a bucket with ACLs switched off refuses any that is named. */
    private static @Nullable ObjectCannedACL aclOf(@Nullable Visibility visibility) {
        return visibility == Visibility.PUBLIC ? ObjectCannedACL.PUBLIC_READ : null;
    }

    private static RequestBody bodyOf(byte[] buffer, int length, String type) {
        return RequestBody.fromContentProvider(() -> new ByteArrayInputStream(buffer, 0, length), length, type);
    }

    private static int checked(DataSize size, String setting) {
        if (size.compareTo(SMALLEST_PART) < 0 || size.compareTo(LARGEST_PART) > 0) {
            throw new MisconfigurationException(
                    "The " + setting + " of an S3 disk is " + size + ".", "Choose between 5MB and 1GB.");
        }
        return Math.toIntExact(size.toBytes());
    }

    private interface Parts {
        /** Gives their ETags in order. */
        List<String> send(String uploadId) throws IOException;
    }
}
