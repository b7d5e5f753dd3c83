package io.github.laravelspring.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.routing.WithMiddleware;
import io.github.laravelspring.testsupport.Jvm;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.WebApp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** A file larger than the heap: 80 MB on the local disk, and under {@code -Psoak} 2 GB on every driver. */
class LargeFileTest {
    private static final int MEGABYTE = 1 << 20;
    private static final int MEGABYTES = Prerequisites.size(80, 2_050);
    private static final byte[] BLOCK = DiskContract.noise(MEGABYTE);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    Path folder;

    static Stream<String> drivers() {
        return Stream.of("local", "s3", "sftp", "ftp").limit(Prerequisites.size(1, 4));
    }

    /** The application runs in the C locale too, in which the JVM cannot spell the file's name. */
    @ParameterizedTest
    @MethodSource("drivers")
    void passesThroughUploadCopyAndDownloadInASmallHeap(String driver) throws Exception {
        Path log = folder.resolve("application.log");
        try (DiskServer server = serverOf(driver)) {
            List<String> arguments = new ArrayList<>(List.of(
                    "-Xmx64m",
                    "-XX:+ExitOnOutOfMemoryError",
                    "-cp",
                    System.getProperty("java.class.path"),
                    SmallHeap.class.getName()));
            StorageApp.disk("large", server.settings()).forEach((name, value) -> arguments.add(name + "=" + value));
            Process application = Jvm.start(log, arguments, "C");
            try {
                String root = "http://127.0.0.1:"
                        + Jvm.awaitOutput(application, log, Pattern.compile("Listening on (\\d+)\\."));

                assertThat(upload(root)).as(Jvm.textOf(log)).isEqualTo("[\"複本.bin\"]");
                assertThat(server.root().resolve("複本.bin")).hasSize((long) MEGABYTES * MEGABYTE);
                assertThat(checksumOf(download(root))).isEqualTo(checksumOf(content()));
            } finally {
                application.destroyForcibly().onExit().join();
            }
        }
    }

    private DiskServer serverOf(String driver) throws Exception {
        return switch (driver) {
            case "s3" -> new S3ProxyServer(folder);
            case "sftp" -> new SftpServer(folder);
            case "ftp" -> new ApacheFtpServer(folder, null);
            default -> new DiskServer.Local(folder.resolve("site"));
        };
    }

    private String upload(String root) throws IOException, InterruptedException {
        InputStream form = new SequenceInputStream(Collections.enumeration(List.of(
                text("--boundary\r\nContent-Disposition: form-data; name=\"file\"; filename=\"large.bin\"\r\n\r\n"),
                content(),
                text("\r\n--boundary--\r\n"))));
        HttpRequest request = HttpRequest.newBuilder(URI.create(root + "/upload"))
                .header("Content-Type", "multipart/form-data; boundary=boundary")
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> form))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString(UTF_8)).body();
    }

    private InputStream download(String root) throws IOException, InterruptedException {
        return client.send(
                        HttpRequest.newBuilder(URI.create(root + "/download")).build(),
                        HttpResponse.BodyHandlers.ofInputStream())
                .body();
    }

    /** Each megabyte starts with its number, so that parts in the wrong order show. */
    private static InputStream content() {
        List<InputStream> parts = new ArrayList<>();
        for (int number = 0; number < MEGABYTES; number++) {
            parts.add(text("%08d".formatted(number)));
            parts.add(new ByteArrayInputStream(BLOCK, 8, MEGABYTE - 8));
        }
        return new SequenceInputStream(Collections.enumeration(parts));
    }

    private static InputStream text(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static long checksumOf(InputStream content) throws IOException {
        try (CheckedInputStream checked = new CheckedInputStream(content, new CRC32())) {
            checked.transferTo(OutputStream.nullOutputStream());
            return checked.getChecksum().getValue();
        }
    }

    @Controller
    static class SmallHeap implements Routes {
        public static void main(String[] arguments) {
            List<String> properties = new ArrayList<>(List.of(arguments));
            properties.add("laravel.storage.default=large");
            properties.add("spring.servlet.multipart.max-file-size=-1");
            properties.add("spring.servlet.multipart.max-request-size=-1");
            ConfigurableApplicationContext context = WebApp.start(properties, SmallHeap.class);
            System.out.println("Listening on " + context.getEnvironment().getProperty("local.server.port") + ".");
        }

        @Override
        public void define() {
            Route.post("upload", request -> {
                request.validate(Map.of("file", "required|file"));
                String path = request.file("file").store("");
                Storage.copy(path, "複本.bin");
                Storage.delete(path);
                return Storage.files("");
            });
        }

        @GetMapping("/download")
        @WithMiddleware("web")
        ResponseEntity<Resource> download() {
            return Storage.download("複本.bin");
        }
    }
}
