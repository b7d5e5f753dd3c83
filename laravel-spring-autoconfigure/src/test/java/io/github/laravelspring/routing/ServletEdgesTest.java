package io.github.laravelspring.routing;

import static io.github.laravelspring.Helpers.back;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.route;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.session.Session;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;

/** Where routes meet the servlet container: a context path, forwards, filters and asynchronous work. */
class ServletEdgesTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class, Pages.class, Plain.class);
    }

    @Override
    protected List<String> settings() {
        return List.of(
                "server.servlet.context-path=/shop",
                "spring.task.execution.pool.core-size=1",
                "laravel.app.storage-path=target/storage-" + UUID.randomUUID(),
                "laravel.auth.guards.header.driver=header",
                "laravel.http.max-fields=50");
    }

    @Test
    void urlsAndRedirectsKeepTheContextPath() {
        assertThat(browser.get("/shop/secret").location()).isEqualTo("/shop/login");
        assertThat(browser.get("/shop/old").location()).isEqualTo("/shop/login");
        assertThat(browser.get("/shop/login").body()).isEqualTo(browser.root() + "/shop/login");
        assertThat(browser.get("/shop/back").location()).isEqualTo("/shop/login");
        browser.get("/shop/links")
                .json()
                .forEach(link -> assertThat(browser.get(link.asString()).body()).isEqualTo("signed"));
    }

    @Test
    void maintenanceRedirectsAllButItsTargetAndJsonClients() {
        Artisan.call("down", "--redirect=/login");
        try {
            assertThat(browser.get("/shop/count").location()).isEqualTo("/shop/login");
            assertThat(browser.get("/shop/login").status()).isEqualTo(200);
            assertThat(browser.wantingJson().get("/shop/count").status()).isEqualTo(503);
        } finally {
            Artisan.call("up");
        }
    }

    @Test
    void aForwardSendsItsTargetsBodyAndMeetsItsMiddleware() {
        Browser.Page page = browser.get("/shop/forward/count");

        assertThat(page.body()).isEqualTo("1");
        assertThat(page.header("X-RateLimit-Limit")).isEqualTo("99");
        assertThat(browser.get("/shop/forward/plain").body()).isEqualTo("plain");
        assertThat(browser.get("/shop/forward/secret").location()).isEqualTo("/shop/login");
    }

    @Test
    void aUserWhoIsFoundInACallableDoesNotStayOnItsThread() {
        assertThat(new Browser(context)
                        .header("X-User", "ada")
                        .get("/shop/later/user")
                        .body())
                .isEqualTo("ada");
        assertThat(browser.get("/shop/later/context").body()).isEqualTo("null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PUT", "PATCH", "DELETE"})
    void theFormOfAnyMethodIsChecked(String method) {
        assertThat(browser.send(method, "/shop/input", "a[][x]=1&a[][y]=2&a[][x]=3")
                        .body())
                .isEqualTo("{\"a\":[{\"x\":\"1\"},{\"y\":\"2\"},{\"x\":\"3\"}]}");
        assertThat(browser.send(method, "/shop/input", "a=%zz").status()).isEqualTo(400);
        assertThat(browser.send(method, "/shop/input", "a=%FF").status()).isEqualTo(400);
        assertThat(browser.send(method, "/shop/input", "a=1&".repeat(51)).status())
                .isEqualTo(413);
    }

    @Test
    void springsParametersStillGetTheFormOfAPut() {
        assertThat(browser.send("PUT", "/shop/plain", "a=1&".repeat(51)).body()).isEqualTo("51");
    }

    @Test
    void aBrokenUploadIsTheClientsFault() {
        assertThat(browser.header("Content-Type", "multipart/form-data")
                        .post("/shop/input", "x")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void manyValuesUnderLongNamesAreCleaned() {
        String opening = ("{\"" + "k".repeat(40_000) + "\":").repeat(50);

        assertThat(browser.postJson("/shop/size", opening + "[" + "0,".repeat(500_000) + "0]" + "}".repeat(50))
                        .body())
                .isEqualTo("1");
    }

    static class Setup implements Routes {

        Setup(AuthManager guards) {
            guards.viaRequest("header", request -> request.header("X-User"));
        }

        @Override
        public void define() {

            Route.any("input", request -> request.all());
            Route.post("size", request -> request.all().size());
            Route.redirect("old", "/login");
            Route.get("absolute", request -> "signed").name("absolute").middleware("signed");
            Route.get("relative", request -> "signed").name("relative").middleware("signed:relative");
            Route.get(
                    "links",
                    request -> List.of(
                            URL.signedRoute("absolute", map("a", "")), URL.relativeSignedRoute("relative", null)));
            Route.middleware("web").group(() -> {
                Route.get("login", request -> route("login")).name("login");
                Route.get("secret", request -> "secret").middleware("auth");
                Route.get("count", request -> Session.increment("count"));
                Route.get("back", request -> back());
            });
        }
    }

    @Controller
    @WithMiddleware({"web", "throttle:99"})
    static class Pages {

        @GetMapping("/forward/{target}")
        String forward(@PathVariable String target) {
            return "forward:/" + target;
        }

        @GetMapping("/later/user")
        @ResponseBody
        Callable<String> user() {
            return () -> String.valueOf(Auth.guard("header").user());
        }
    }

    @RestController
    static class Plain {

        @GetMapping("/plain")
        String show() {
            return "plain";
        }

        @PutMapping("/plain")
        int update(@RequestParam("a") List<String> values) {
            return values.size();
        }

        @GetMapping("/later/context")
        Callable<String> context() {
            return () -> String.valueOf(SecurityContextHolder.getContext().getAuthentication());
        }
    }
}
