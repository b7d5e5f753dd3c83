package io.github.laravelspring.http;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.OnTomcat;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Corners of Laravel's request that no recorded case covers. */
class LaravelInputTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class);
    }

    @Test
    void theFormOfAGetIsNoInput() {
        assertThat(browser.send("GET", "/all?q=1", "a=1").body()).isEqualTo("{\"q\":\"1\"}");
    }

    @Test
    void replacingTheBodyKeepsTheQuery() {
        assertThat(browser.post("/replace?q=1", "a=1").body()).isEqualTo("{\"b\":2,\"q\":\"1\"}");
    }

    @Test
    void aSpoofedMethodThatNoRouteHasIsRefused() {
        assertThat(browser.post("/replace", "_method=PURGE").status()).isEqualTo(405);
    }

    @Test
    void aSuffixedTypePrefersItsBaseAndABaseAcceptsASuffixedType() {
        assertThat(browser.header("Accept", "application/vnd.api+json")
                        .get("/types")
                        .body())
                .isEqualTo("[\"json\",false]");
        assertThat(browser.header("Accept", "application/json").get("/types").body())
                .isEqualTo("[\"json\",true]");
    }

    @Test
    void absentValuesHaveFallbacks() {
        assertThat(browser.get("/fallbacks?day=2031-03-09").body())
                .isEqualTo("[\"s\",\"p\",\"c\",false,{\"gone\":null},\"2031-03-08T16:00:00Z\"]");
    }

    static class Setup implements Routes {

        @Override
        public void define() {
            Route.get("all", request -> request.all());
            Route.post("replace", request -> {
                request.replace(map("b", 2));
                return request.all();
            });
            Route.get(
                    "types",
                    request -> Arrays.asList(request.prefers("html", "json"), request.accepts("application/ld+json")));
            Route.get(
                    "fallbacks",
                    request -> List.of(
                            request.segment(2, "s"),
                            request.post("day", "p"),
                            request.cookie("gone", "c"),
                            request.hasCookie("gone"),
                            request.all("gone"),
                            request.date("day", ZoneId.of("Asia/Taipei"))
                                    .toInstant()
                                    .toString()));
        }
    }
}
