package io.github.laravelspring.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.view.Blade;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

class FilesOverHttpTest extends OnTomcat {
    private final Path base = Path.of("target", "disks-" + UUID.randomUUID()).toAbsolutePath();

    @Override
    protected List<Class<?>> sources() {
        return List.of(FileRoutes.class, PlainController.class);
    }

    @Override
    protected List<String> settings() {
        return List.of(
                "laravel.app.base-path=" + base,
                "laravel.storage.disks.public.serve=true",
                "laravel.storage.disks.local.serve=true");
    }

    @AfterAll
    void removeFiles() throws IOException {
        FileSystemUtils.deleteRecursively(base);
    }

    @Test
    void thePublicDiskIsServedWithoutALink() {
        Disk open = Storage.disk("public");
        open.put("報告/a b+c#d;50%.txt", "0123456789");
        String url = open.url("報告/a b+c#d;50%.txt");
        Browser.Page page = browser.get(url);

        assertThat(url).startsWith("/storage/%E5");
        assertThat(page.body()).isEqualTo("0123456789");
        assertThat(page.header("Content-Type")).isEqualTo("text/plain;charset=UTF-8");
        assertThat(browser.send("HEAD", url, "").header("Content-Length")).isEqualTo("10");
        assertThat(browser.header("Range", "bytes=7-").get(url).body()).isEqualTo("789");
        assertThat(browser.header("If-Modified-Since", page.header("Last-Modified"))
                        .get(url)
                        .status())
                .isEqualTo(304);
        assertThat(base.resolve("public")).doesNotExist();
    }

    @Test
    void nothingElseIsServed() throws IOException {
        Storage.put("secret.txt", "kept", Visibility.PUBLIC);
        Storage.disk("public").put("folder/shut.txt", "kept", Visibility.PRIVATE);
        Storage.disk("public").put(".env", "kept");
        Files.createSymbolicLink(base.resolve("storage/app/public/link.txt"), Path.of(Storage.path("secret.txt")));

        for (String path : List.of(
                "../secret.txt", "%2e%2e/secret.txt", "link.txt", "folder/shut.txt", "folder", "", ".env", "absent")) {
            assertThat(browser.get("/storage/" + path).status()).as(path).isEqualTo(404);
        }
        assertThat(browser.get("/disks/local/secret.txt").status()).isEqualTo(404);
        assertThat(browser.get("/storage/report").body()).isEqualTo("a route");
    }

    @Test
    void anUploadedPageRunsNoScript() {
        Storage.disk("public").put("page", "<html><script>alert(1)</script></html>");
        Storage.disk("public").put("logo.svg", "<svg/>");

        assertThat(browser.get("/storage/page").header("Content-Security-Policy"))
                .isEqualTo("sandbox");
        assertThat(browser.get("/storage/logo.svg").header("Content-Security-Policy"))
                .isEqualTo("sandbox");
    }

    @Test
    void aTemporaryUrlOpensOneFileForAWhile() {
        Storage.put("bill 1.txt", "due");
        Storage.put("bill 2.txt", "other");
        String url = Storage.temporaryUrl("bill 1.txt", Instant.now().plusSeconds(600));

        assertThat(browser.get(url).body()).isEqualTo("due");
        assertThat(browser.get(url).header("Cache-Control")).contains("private");
        assertThat(browser.get(url.replace("1.txt", "2.txt")).status()).isEqualTo(404);
        assertThat(browser.get(url.replace("expires=", "expires=9")).status()).isEqualTo(404);
        assertThat(browser.get(Storage.temporaryUrl("bill 1.txt", Instant.now().minusSeconds(5)))
                        .status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/routed", "/plain"})
    void aDownloadWorksFromEitherKindOfController(String route) {
        Storage.put("exports/1", "a,b\n1,2");
        Browser.Page page = browser.get(route + "?path=exports/1");

        assertThat(page.body()).isEqualTo("a,b\n1,2");
        assertThat(page.header("Content-Disposition")).startsWith("attachment;").endsWith("%E5%A0%B1%E8%A1%A8__.csv");
        assertThat(page.header("Content-Type")).startsWith("text/csv");
        assertThat(page.header("X-Export")).isEqualTo("1");
        assertThat(browser.get(route + "?path=absent").status()).isEqualTo(404);
        assertThat(browser.get(route + "?path=../../pom.xml").status()).isEqualTo(404);
        assertThat(browser.header("Range", "bytes=4-")
                        .get(route + "?path=exports/1")
                        .body())
                .isEqualTo("1,2");
    }

    @Test
    void anUploadStoresItselfByItsContent() {
        String body =
                "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"../shell.php\"\r\n\r\n%PDF-1.7\n\r\n--b--\r\n";
        String path = browser.header("Content-Type", "multipart/form-data; boundary=b")
                .post("/upload", body)
                .body();

        assertThat(path).matches("papers/[A-Za-z0-9]{40}\\.pdf");
        assertThat(browser.get("/storage/" + path).body()).isEqualTo("%PDF-1.7\n");
    }

    @Test
    void templatesLinkToFilesButCannotReadThem() {
        Storage.put("public/a b.txt", "abc");

        assertThat(Blade.render(
                        "{{ Storage::url('public/a b.txt') }} {{ Storage::disk('public')->url('a b.txt') }} {{ Storage::size('public/a b.txt') }}",
                        Map.of()))
                .isEqualTo("/storage/a%20b.txt /storage/a%20b.txt 3");
        assertThat(Blade.render("{{ Storage::temporaryUrl('public/a b.txt', now()->addMinutes(5)) }}", Map.of()))
                .contains("signature=");
        assertThatThrownBy(() -> Blade.render("{{ Storage::get('public/a b.txt') }}", Map.of()))
                .hasMessageContaining("get");
    }

    @Test
    void theLinkCommandReplacesNothingUnasked() throws IOException {
        Path link = base.resolve("public/storage");
        Files.createSymbolicLink(Files.createDirectories(link.getParent()).resolve("storage"), base);

        assertThat(Artisan.call("storage:link").exitCode()).isOne();
        assertThat(Artisan.call("storage:link", "--force", "--relative").exitCode())
                .isZero();
        assertThat(Artisan.call("storage:link").exitCode()).isZero();
        assertThat(Files.readSymbolicLink(link)).hasToString("../storage/app/public");
        Files.delete(link);
        Files.delete(link.getParent());
    }

    private static ResponseEntity<Resource> export(String path) {
        return Storage.download(path, "報表\r\n.csv", Map.of("X-Export", "1"));
    }

    static class FileRoutes implements Routes {
        @Override
        public void define() {
            Route.get("routed", request -> export(request.string("path").toString()));
            Route.get("storage/report", request -> "a route");
            Route.post("upload", request -> request.file("file").store("papers", "public"));
        }
    }

    @Controller
    static class PlainController {
        @GetMapping("/plain")
        ResponseEntity<Resource> download(@RequestParam String path) {
            return export(path);
        }
    }
}
