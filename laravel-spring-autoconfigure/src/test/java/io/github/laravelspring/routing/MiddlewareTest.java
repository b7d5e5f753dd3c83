package io.github.laravelspring.routing;

import static io.github.laravelspring.Helpers.abort;
import static io.github.laravelspring.Helpers.response;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.ratelimit.Limit;
import io.github.laravelspring.ratelimit.RateLimiter;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.Parallel;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.databind.json.JsonMapper;

class MiddlewareTest extends OnTomcat {

    private static final List<String> TERMINATED = new CopyOnWriteArrayList<>();

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class, Annotated.class);
    }

    @Override
    protected List<String> settings() {
        return List.of("laravel.app.storage-path=target/storage-" + UUID.randomUUID());
    }

    @Test
    void globalGroupAndRouteMiddlewareNestInOrder() {
        assertThat(browser.get("/nested").body()).isEqualTo("[a[b[c[route]]]]");
    }

    @Test
    void exclusionsTakeOutOneUseOrAll() {
        assertThat(browser.get("/without-one").body()).isEqualTo("[b[route]]");
        assertThat(browser.get("/without-all").body()).isEqualTo("[route]");
    }

    @Test
    void thePriorityListOverridesARoutesOrder() {
        assertThat(browser.wantingJson().get("/sorted").status())
                .as("auth comes before can")
                .isEqualTo(401);
    }

    @Test
    void middlewareChangesWhatAnAnnotatedControllerWrote() {
        assertThat(browser.get("/annotated/text").body()).isEqualTo("[class[methodtext]]");
        assertThat(browser.get("/annotated/view").body()).matches("\\[classHello Ada \\s*]");
        Browser.Page entity = browser.get("/annotated/entity");
        assertThat(entity.status()).isEqualTo(202);
        assertThat(entity.headers().allValues("X-Own")).containsExactly("kept");
        assertThat(entity.header("Content-Type")).isEqualTo("application/json");
        assertThat(entity.body()).isEqualTo("[class{\"a\":1}]");
        assertThat(browser.get("/annotated/spared").body()).isEqualTo("spared");
    }

    @Test
    void middlewareSeesAnExceptionAsItsResponse() {
        Browser.Page page = browser.get("/aborted");
        assertThat(page.status()).isEqualTo(418);
        assertThat(page.body()).startsWith("[aTeapot: short &amp; stout");
    }

    @Test
    void aControllerBringsItsOwnMiddleware() {
        assertThat(browser.get("/own").header("X-Action")).isEqualTo("invoke");
    }

    @Test
    void terminateRunsAfterTheResponse() {
        browser.get("/nested");
        await().untilAsserted(() -> assertThat(TERMINATED).contains("nested 200"));
    }

    @Test
    void simultaneousRequestsGetExactlyTheLimit() {
        List<Browser.Page> pages = Parallel.run(100, number -> new Browser(context).get("/limited"));
        assertThat(pages).filteredOn(page -> page.status() == 200).hasSize(10);
        assertThat(pages).filteredOn(page -> page.status() == 429).hasSize(90).allSatisfy(page -> {
            assertThat(page.header("X-RateLimit-Remaining")).isEqualTo("0");
            assertThat(Integer.parseInt(page.header("Retry-After"))).isBetween(1, 3600);
        });
    }

    @Test
    void aNamedLimiterCountsEachSegmentAndHasItsOwnAnswer() {
        assertThat(Stream.of("a", "b", "a")
                        .map(key -> browser.get("/api/named?key=" + key).body()))
                .containsExactly("served", "served", "slow down");
    }

    @Test
    void cacheHeadersAnswer304ForAnUnchangedBody() {
        Browser.Page first = browser.get("/cached");
        assertThat(first.header("Cache-Control")).isEqualTo("public, max-age=60");
        Browser.Page second =
                browser.header("If-None-Match", first.header("ETag")).get("/cached");
        assertThat(second.status()).isEqualTo(304);
        assertThat(second.body()).isEmpty();
    }

    @Test
    void maintenanceModeLetsOnlyTheSecretsVisitorIn() {
        assertThat(Artisan.call("down", "--secret=sesame", "--retry=30").successful())
                .isTrue();
        try {
            Browser.Page closed = browser.get("/cached");
            assertThat(closed.status()).isEqualTo(503);
            assertThat(closed.header("Retry-After")).isEqualTo("30");
            assertThat(browser.get("/sesame").status()).isEqualTo(302);
            assertThat(browser.get("/cached").status()).isEqualTo(200);
            assertThat(new Browser(context).get("/cached").status()).isEqualTo(503);
        } finally {
            Artisan.call("up");
        }
        assertThat(new Browser(context).get("/cached").status()).isEqualTo(200);
    }

    @Test
    void routeListShowsBothKindsOfRoute() {
        assertThat(Artisan.call("route:list", "-v").output())
                .contains("/nested", "Wrap:c", "/annotated/text", "annotated.text", "Annotated#text");
        assertThat(JsonMapper.shared()
                        .readTree(Artisan.call("route:list", "--path=api/", "--json")
                                .output()))
                .hasSize(1);
    }

    static class Wrap implements ParameterizedMiddleware {

        @Override
        public Response handle(Request request, Next next, List<String> parameters) {
            Response response = next.handle(request);
            return response.setContent("[" + parameters.get(0) + response.content() + "]");
        }

        @Override
        public void terminate(Request request, Response response) {
            TERMINATED.add(request.path() + " " + response.status());
        }
    }

    static class Setup implements Routes {

        Setup(HttpKernel kernel) {
            kernel.alias("wrap", Wrap.class).group("both", "wrap:a", "wrap:b");
            RateLimiter.define(
                    "keyed",
                    (Request request) -> Limit.perHour(1)
                            .by(request.input("key"))
                            .response((Request refused, Map<String, String> headers) -> response("slow down", 429)));
        }

        @Override
        public void define() {
            RouteAction answer = request -> "[route]";
            Route.middleware("both").group(() -> {
                Route.get("nested", answer).middleware("wrap:c", "wrap:a");
                Route.get("without-one", answer).withoutMiddleware("wrap:a");
                Route.get("without-all", answer).withoutMiddleware(Wrap.class);
            });
            Route.get("sorted", answer).middleware("can:anything", "auth", "web");
            Route.get("aborted", request -> abort(418, "short & stout")).middleware("wrap:a");
            Route.get("limited", answer).middleware("throttle:10,60");
            Route.get("api/named", request -> "served").middleware("throttle:keyed");
            Route.get("cached", answer).middleware("cache.headers:public;max_age=60;etag");
            Route.get("own", Own.class);
        }
    }

    static class Own implements HasMiddleware {

        @Override
        public List<Middleware> middleware(String method) {
            return List.of((request, next) -> next.handle(request).header("X-Action", method));
        }

        String invoke() {
            return "own";
        }
    }

    @Controller
    @RequestMapping(path = "/annotated", name = "annotated")
    @WithMiddleware(value = "wrap:class", except = "spared")
    static class Annotated {

        @GetMapping(path = "/text", name = "text")
        @WithMiddleware("wrap:method")
        @ResponseBody
        String text() {
            return "text";
        }

        @GetMapping("/view")
        ModelAndView page() {
            return new ModelAndView("hello", Map.of("name", "Ada"));
        }

        @GetMapping("/entity")
        ResponseEntity<Object> entity() {
            return ResponseEntity.accepted().header("X-Own", "kept").body(Map.of("a", 1));
        }

        @GetMapping("/spared")
        @ResponseBody
        String spared() {
            return "spared";
        }
    }
}
