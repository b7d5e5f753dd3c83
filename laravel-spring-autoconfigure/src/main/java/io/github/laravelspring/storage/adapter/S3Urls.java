package io.github.laravelspring.storage.adapter;

import io.github.laravelspring.storage.TemporaryUpload;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;
import software.amazon.awssdk.services.s3.model.GetObjectRequest;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;
import software.amazon.awssdk.services.s3.presigner.model.PresignedPutObjectRequest;

/** Presigns the URLs of a bucket. */
record S3Urls(S3Presigner presigner, String bucket, Clock clock) {
    private static final Duration LONGEST = Duration.ofDays(7);

    private static final Map<String, BiConsumer<GetObjectRequest.Builder, String>> DOWNLOAD_OPTIONS = Map.of(
            "ResponseCacheControl", GetObjectRequest.Builder::responseCacheControl,
            "ResponseContentDisposition", GetObjectRequest.Builder::responseContentDisposition,
            "ResponseContentEncoding", GetObjectRequest.Builder::responseContentEncoding,
            "ResponseContentLanguage", GetObjectRequest.Builder::responseContentLanguage,
            "ResponseContentType", GetObjectRequest.Builder::responseContentType,
            "VersionId", GetObjectRequest.Builder::versionId);

    private static final Map<String, BiConsumer<PutObjectRequest.Builder, String>> UPLOAD_OPTIONS = Map.of(
            "ACL", PutObjectRequest.Builder::acl,
            "CacheControl", PutObjectRequest.Builder::cacheControl,
            "ContentLength", (request, length) -> request.contentLength(Long.valueOf(length)),
            "ContentType", PutObjectRequest.Builder::contentType);

    String download(String key, Instant expiry, Map<String, String> options) {
        GetObjectRequest.Builder object =
                GetObjectRequest.builder().bucket(bucket).key(key);
        apply(options, DOWNLOAD_OPTIONS, object);
        return presigner
                .presignGetObject(request ->
                        request.signatureDuration(lifetimeUntil(expiry)).getObjectRequest(object.build()))
                .url()
                .toExternalForm();
    }

    TemporaryUpload upload(String key, Instant expiry, Map<String, String> options) {
        PutObjectRequest.Builder object =
                PutObjectRequest.builder().bucket(bucket).key(key);
        apply(options, UPLOAD_OPTIONS, object);
        PresignedPutObjectRequest signed = presigner.presignPutObject(
                request -> request.signatureDuration(lifetimeUntil(expiry)).putObjectRequest(object.build()));
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        signed.signedHeaders().forEach((name, values) -> headers.put(name, String.join(",", values)));
        // Clients set these two themselves, and browsers let no script do it.
        headers.remove(HttpHeaders.HOST);
        headers.remove(HttpHeaders.CONTENT_LENGTH);
        return new TemporaryUpload(signed.url().toExternalForm(), Collections.unmodifiableMap(headers));
    }

    private Duration lifetimeUntil(Instant expiry) {
        Duration lifetime =
                Duration.ofSeconds(expiry.getEpochSecond() - clock.instant().getEpochSecond());
        Assert.isTrue(
                lifetime.toSeconds() > 0 && lifetime.compareTo(LONGEST) <= 0,
                () -> "An S3 URL must expire within the next seven days, not at " + expiry + ".");
        return lifetime;
    }

    private static <R> void apply(Map<String, String> options, Map<String, BiConsumer<R, String>> known, R request) {
        options.forEach((name, value) -> {
            BiConsumer<R, String> option = known.get(name);
            if (option == null) {
                throw new IllegalArgumentException(
                        "\"" + name + "\" is none of the options " + new TreeSet<>(known.keySet()) + ".");
            }
            option.accept(request, value);
        });
    }
}
