package io.github.laravelspring.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class S3DiskTest extends DiskContract<S3ProxyServer> {
    private static final int MEGABYTE = 1 << 20;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Override
    S3ProxyServer startServer() throws IOException {
        return new S3ProxyServer(folder);
    }

    @Override
    boolean hasLinks() {
        return false;
    }

    @Test
    void listsAndDeletesPastOnePage() throws IOException {
        Path many = Files.createDirectories(server.root().resolve("many"));
        for (int number = 0; number < 1_010; number++) {
            Files.writeString(many.resolve("file " + number), "x");
        }

        assertThat(disk.files("many")).hasSize(1_010).doesNotHaveDuplicates();
        disk.deleteDirectory("many");
        assertThat(disk.allFiles("")).isEmpty();
    }

    @Test
    void aLargeFileIsUploadedAndCopiedInParts() throws Exception {
        byte[] content = noise(5 * MEGABYTE + 17);
        Disk inParts = diskWith("part-size", "5MB", "copy-part-size", "5MB");

        inParts.put("film.mp4", content, Visibility.PUBLIC);
        inParts.copy("film.mp4", "copy.mp4");

        for (String path : List.of("film.mp4", "copy.mp4")) {
            HttpResponse<byte[]> answer = get(disk.url(path));
            assertThat(Arrays.equals(answer.body(), content)).isTrue();
            assertThat(answer.headers().firstValue("ETag").orElseThrow()).endsWith("-2\"");
            assertThat(answer.headers().firstValue("Content-Type")).contains("video/mp4");
        }
        inParts.disconnect();
    }

    @Test
    void anUploadThatBreaksOffLeavesNoParts() throws IOException {
        Disk inParts = diskWith("part-size", "5MB");

        assertThatThrownBy(() -> inParts.put("film.mp4", breakingAfter(5 * MEGABYTE + 1)))
                .hasMessageContaining("went away");

        try (Stream<Path> kept = Files.walk(server.bucket().getParent())) {
            assertThat(kept.filter(Files::isRegularFile)).isEmpty();
        }
        inParts.disconnect();
    }

    @Test
    void aTemporaryUrlOpensAPrivateFile() throws Exception {
        String path = "報告/a b+c#d.txt";
        disk.put(path, "private");
        String url = disk.temporaryUrl(path, soon(), Map.of("ResponseContentType", "text/csv"));

        assertThat(get(disk.url(path)).statusCode()).isEqualTo(403);
        assertThat(get(url).body()).asString().isEqualTo("private");
        assertThat(get(url).headers().firstValue("Content-Type")).contains("text/csv");
        assertThat(get(url.replace("csv", "html")).statusCode()).isEqualTo(403);
        disk.setVisibility(path, Visibility.PUBLIC);
        assertThat(get(disk.url(path)).body()).asString().isEqualTo("private");
    }

    @Test
    void aClientUploadsByTemporaryUrl() throws Exception {
        TemporaryUpload upload = disk.temporaryUploadUrl(
                "inbox/茶 1.txt", soon(), Map.of("ContentType", "text/plain", "ContentLength", "4"));

        assertThat(put(upload, "too long")).isEqualTo(403);
        assertThat(put(upload, "sent")).isEqualTo(200);
        assertThat(disk.get("inbox/茶 1.txt")).isEqualTo("sent");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> disk.temporaryUrl("a", soon().plus(Duration.ofDays(8))))
                .hasMessageContaining("seven days");
        assertThatThrownBy(() -> disk.temporaryUrl("a", soon(), Map.of("Type", "x")))
                .hasMessageContaining("ResponseContentType");
        assertThatThrownBy(() -> diskWith("bucket", "absent").exists("a"))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("bucket");
        assertThatThrownBy(() -> diskWith("secret", "wrong").put("a", "x"))
                .isInstanceOf(UnableToWriteFile.class)
                .hasMessageContaining("403");
    }

    @Test
    void aUrlOfItsOwnComesBeforeTheKey() {
        assertThat(diskWith("url", "https://cdn.example").url("a b")).isEqualTo("https://cdn.example/site/a%20b");
    }

    private static Instant soon() {
        return Instant.now().plus(Duration.ofMinutes(30));
    }

    private HttpResponse<byte[]> get(String url) throws IOException, InterruptedException {
        return client.send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private int put(TemporaryUpload upload, String content) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(upload.url())).PUT(HttpRequest.BodyPublishers.ofString(content));
        upload.headers().forEach(request::header);
        return client.send(request.build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
