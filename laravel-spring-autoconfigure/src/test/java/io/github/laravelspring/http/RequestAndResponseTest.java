package io.github.laravelspring.http;

import static io.github.laravelspring.Helpers.redirect;
import static io.github.laravelspring.Helpers.response;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.Parallel;
import io.github.laravelspring.view.Blade;
import io.github.laravelspring.view.View;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.http.ContentDisposition;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

class RequestAndResponseTest extends OnTomcat {

    private static final Path FILE = Path.of("src/test/resources/http-views/hello.blade.html");

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class);
    }

    @Override
    protected List<String> settings() {
        return List.of(
                "laravel.http.max-body-size=200KB",
                "laravel.http.max-fields=500",
                "laravel.http.csrf.except=input,upload,strict",
                "laravel.http.plain-cookies=plain");
    }

    @Test
    void rawBracketsWorkInAQueryString() throws IOException {
        try (Socket socket = new Socket("127.0.0.1", URI.create(browser.root()).getPort())) {
            socket.getOutputStream().write("GET /input?tags[]=a&tags[]=b HTTP/1.0\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .endsWith("{\"tags\":[\"a\",\"b\"]}");
        }
    }

    @Test
    void dotsAndSpacesInNamesStay() {
        assertThat(browser.post("/input", "a.b=1&c+d=2").body()).isEqualTo("{\"a.b\":\"1\",\"c d\":\"2\"}");
    }

    @Test
    void aHugeIndexIsJustAKey() {
        assertThat(browser.post("/input", "a[999999999]=1").body()).isEqualTo("{\"a\":{\"999999999\":\"1\"}}");
    }

    @Test
    void malformedAndExcessiveInputIsRefused() {
        assertThat(browser.post("/input", "a=%zz").status()).isEqualTo(400);
        assertThat(browser.post("/input", "a=%FF").status()).isEqualTo(400);
        assertThat(browser.post("/input", "a" + "[b]".repeat(100) + "=1").status())
                .isEqualTo(400);
        assertThat(browser.post("/input", "a[]=1&".repeat(501)).status()).isEqualTo(413);
        assertThat(browser.post("/input", "a=" + "x".repeat(210_000)).status()).isEqualTo(413);
        assertThat(browser.postJson("/input", "{\"a\":").json().get("message").asString())
                .contains("not valid JSON", "line 1");
        assertThat(browser.postJson("/input", "[".repeat(5000)).status()).isEqualTo(400);
    }

    @Test
    void noBodyCausesAFault() {
        Random random = new Random(9);
        String[] pieces = {
            "a",
            "[",
            "]",
            "=",
            "&",
            "%",
            "%5B",
            "0",
            "-1",
            "青",
            "{",
            "}",
            "\"",
            ":",
            ",",
            "_method",
            ".",
            "*",
            "99999999999999999999"
        };
        for (int round = 0; round < 300; round++) {
            String body = random.ints(random.nextInt(14), 0, pieces.length)
                    .mapToObj(index -> pieces[index])
                    .collect(Collectors.joining());
            Browser.Page page =
                    round % 3 == 0 ? new Browser(context).postJson("/input", body) : browser.post("/input", body);
            assertThat(page.status()).as(body).isIn(200, 400);
        }
    }

    @Test
    void typedReadsRefuseOtherShapes() {
        assertThat(browser.post("/strict", "name[]=a").status()).isEqualTo(400);
    }

    @Test
    void uploadsKnowTheirContent() {
        String part =
                "--b\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\nContent-Type: image/png\r\n\r\n%s\r\n";
        String body = part.formatted("docs[]", "../報告.png", "%PDF-1.4 text") + part.formatted("unchosen", "", "")
                + "--b--\r\n";
        assertThat(browser.header("Content-Type", "multipart/form-data; boundary=b")
                        .post("/upload", body)
                        .body())
                .isEqualTo("[\"報告.png\",\"pdf\",\"%PDF-1.4 text\",false]");
    }

    @Test
    void cookiesAreEncryptedAndATamperedOneIsIgnored() {
        browser.get("/cookies/set");
        assertThat(browser.cookies).containsEntry("plain", "a%20b");
        assertThat(browser.cookies.get("secret")).doesNotContain("hidden");
        assertThat(browser.get("/cookies/read").body()).isEqualTo("[\"hidden\",\"queued\",\"a b\"]");

        browser.cookies.put("late", browser.cookies.get("secret"));
        browser.cookies.put("secret", "%zz");
        assertThat(browser.get("/cookies/read").body()).isEqualTo("[null,null,\"a b\"]");
        browser.get("/cookies/forget");
        assertThat(browser.cookies).doesNotContainKey("secret");
    }

    @Test
    void lineBreaksAddNoHeader() {
        for (String path : List.of("/header", "/download", "/redirect")) {
            Browser.Page page = browser.get(path + "?text=a%0D%0AX-Added:%201");
            assertThat(page.status()).isLessThan(400);
            assertThat(page.header("X-Added")).isNull();
        }
    }

    @Test
    void downloadsHaveAnyNameAndRanges() {
        Browser.Page page = browser.header("Range", "bytes=0-4").get("/download?text=%E5%A0%B1%E5%91%8A.txt");
        assertThat(page.status()).isEqualTo(206);
        assertThat(page.body()).isEqualTo("Hello");
        assertThat(ContentDisposition.parse(page.header("Content-Disposition")).getFilename())
                .isEqualTo("報告.txt");
        assertThat(browser.get("/no-file").status()).isEqualTo(404);
    }

    @Test
    void streamsJsonpAndMacrosAnswer() {
        assertThat(browser.get("/stream").body()).isEqualTo("a,b");
        assertThat(browser.get("/jsonp?callback=show").body()).isEqualTo("/**/show([1]);");
        assertThat(browser.get("/jsonp?callback=%3Cb%3E").status()).isEqualTo(400);
        assertThat(browser.get("/macro").body()).isEqualTo("LOUD");
        assertThat(browser.send("HEAD", "/macro", "").header("Content-Length")).isEqualTo("4");
    }

    @Test
    void nothingOfOneRequestReachesAnother() {
        List<String> answers = Parallel.run(
                40,
                number -> new Browser(context)
                        .get(number % 2 == 0 ? "/state?as=u" + number : "/state")
                        .body());
        for (int number = 0; number < answers.size(); number++) {
            assertThat(answers.get(number))
                    .isEqualTo(number % 2 == 0 ? "u%1$d u%1$d u%1$d u%1$d".formatted(number) : "nobody en none none");
        }
    }

    static class Setup implements Routes.Web {

        @Override
        public void define() {
            Route.any("input", Request::input);
            Route.post("strict", request -> request.string("name"));
            Route.post("upload", request -> {
                UploadedFile file = request.files("docs").get(0);
                return List.of(
                        file.getClientOriginalName(),
                        file.extension(),
                        Files.readString(file.path()),
                        request.hasFile("unchosen"));
            });
            Route.get("cookies/set", request -> {
                Cookie.queue("late", "queued", Duration.ofHours(1));
                return response("").cookie(Cookie.make("secret", "hidden")).cookie(Cookie.make("plain", "a b"));
            });
            Route.get(
                    "cookies/read",
                    request -> Stream.of("secret", "late", "plain")
                            .map(request::cookie)
                            .toList());
            Route.get("cookies/forget", request -> response("").withoutCookie("secret"));
            Route.get(
                    "header",
                    request ->
                            response("").header("X-Text", request.string("text").toString()));
            Route.get(
                    "download",
                    request -> Response.download(FILE, request.string("text").toString()));
            Route.get("no-file", request -> Response.download(FILE.resolveSibling("none")));
            Route.get("redirect", request -> redirect(request.string("text").toString()));
            Route.get(
                    "stream",
                    request -> Response.streamDownload(output -> output.write("a,b".getBytes(UTF_8)), "list.csv"));
            Route.get(
                    "jsonp",
                    request -> Response.json(List.of(1)).withCallback(request.input("callback", String.class)));
            Response.macro("caps", (factory, arguments) -> factory.make(Str.upper((String) arguments.get(0))));
            Route.get("macro", request -> Response.call("caps", "loud"));
            Route.get("state", Setup::state);
        }

        private static String state(Request request) {
            request.whenFilled("as", name -> {
                Auth.setUser(name);
                App.setLocale(name.toString());
                View.share("shared", name);
            });
            Authentication spring = SecurityContextHolder.getContext().getAuthentication();
            return Blade.render(
                            "{{ auth()->user() ?? 'nobody' }} {{ app()->getLocale() }} {{ $shared ?? 'none' }} ",
                            Map.of())
                    + (spring == null ? "none" : spring.getName());
        }
    }
}
