package io.github.laravelspring.session;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.WebApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/** What is particular to the file and cookie drivers, and to one of the application's own. */
class OwnSessionDriversTest {

    @TempDir
    Path storage;

    @Test
    void aDamagedOrExpiredFileStartsANewSession() throws IOException {
        try (ConfigurableApplicationContext context = start("file")) {
            Browser browser = new Browser(context);
            for (String damage : List.of("", "null", "[1]", "{\"count\":")) {
                assertThat(browser.get("/count").body()).isEqualTo("1");
                Files.writeString(onlyFile(), damage);
                Path damaged = onlyFile();
                assertThat(browser.get("/count").body()).as(damage).isEqualTo("1");
                Files.delete(damaged);
                Files.delete(onlyFile());
            }
            browser.get("/count");
            Files.setLastModifiedTime(onlyFile(), FileTime.from(Instant.now().minus(Duration.ofHours(3))));
            assertThat(browser.get("/count").body()).isEqualTo("1");
        }
    }

    @Test
    void theCookieDriverSurvivesTamperingAndLongInput() {
        try (ConfigurableApplicationContext context = start("cookie")) {
            Browser browser = new Browser(context);
            browser.get("/count");

            assertThat(browser.post("/form", "note=" + "x".repeat(5_000)).status())
                    .isEqualTo(302);
            assertThat(browser.get("/form").body()).isEqualTo("[default] null");
            assertThat(browser.get("/count").body()).isEqualTo("2");
            browser.cookies.compute("test_session", (name, value) -> "x" + value);
            assertThat(browser.get("/count").body()).isEqualTo("1");
        }
    }

    @Test
    void aProviderAddsADriver() {
        try (ConfigurableApplicationContext context = start("own")) {
            Browser browser = new Browser(context);
            browser.get("/count");

            assertThat(browser.get("/count").body()).isEqualTo("2");
            assertThat(context.getBean(OwnDriver.class).payloads.values())
                    .singleElement()
                    .asString()
                    .contains("\"count\":2");
        }
    }

    private ConfigurableApplicationContext start(String driver) {
        return WebApp.start(
                List.of(
                        "laravel.session.driver=" + driver,
                        "laravel.session.cookie=test_session",
                        "laravel.app.storage-path=" + storage),
                Setup.class,
                OwnDriver.class);
    }

    private Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.list(storage.resolve("framework/sessions"))) {
            return files.findFirst().orElseThrow();
        }
    }

    static class Setup implements Routes.Web {

        @Override
        public void define() {
            Route.get("count", request -> Session.increment("count"));
            Route.get("form", request -> request.session().errors().keySet() + " " + request.old("note"));
            Route.post("form", request -> request.validate(map("note", "max:10")));
        }
    }

    static class OwnDriver extends ServiceProvider implements SessionHandler {

        final Map<String, String> payloads = new ConcurrentHashMap<>();

        void boot() {
            Session.extend("own", application -> this);
        }

        @Override
        public String read(String id, Duration lifetime) {
            return payloads.get(id);
        }

        @Override
        public void write(String id, String payload) {
            payloads.put(id, payload);
        }

        @Override
        public void destroy(String id) {
            payloads.remove(id);
        }

        @Override
        public void gc(Duration lifetime) {}
    }
}
