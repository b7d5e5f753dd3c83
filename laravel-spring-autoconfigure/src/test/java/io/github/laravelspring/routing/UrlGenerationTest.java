package io.github.laravelspring.routing;

import static io.github.laravelspring.Helpers.back;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.redirect;
import static io.github.laravelspring.Helpers.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.foundation.internal.TravellingClock;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.WebApp;
import io.github.laravelspring.view.Blade;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

class UrlGenerationTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class);
    }

    @Test
    void anyTextComesBackFromTheRouteThatItWasPutIn() {
        Random random = new Random(5);
        String alphabet = "ab9 ?#%&+=;:@青é'\"<>[]{}|~*(),!$^`";
        for (int round = 0; round < 60; round++) {
            String value = "v"
                    + random.ints(6, 0, alphabet.length())
                            .mapToObj(index -> alphabet.substring(index, index + 1))
                            .collect(Collectors.joining())
                    + "w";
            assertThat(browser.get(URL.relativeRoute("echo", value).replace("|", "%7C"))
                            .body())
                    .isEqualTo(value);
        }
    }

    @Test
    void aSignedUrlHoldsWithEmptyValuesAndBreaksWithAnyAddition() {
        String url = browser.get("/sign").body();
        assertThat(url).contains("blank=&");
        assertThat(browser.get(url).status()).isEqualTo(200);
        assertThat(Stream.of(url + "&x=", url + "&x", url.replace("/7?", "/8?"), Str.before(url, "&signature")))
                .allSatisfy(changed -> assertThat(browser.get(changed).status()).isEqualTo(403));
    }

    @Test
    void aSignedUrlExpires() {
        String url = browser.get("/sign").body();
        TravellingClock clock = context.getBean(SpringBackedApplication.class).clock();
        clock.freezeAt(Instant.now().plus(Duration.ofHours(2)));
        try {
            assertThat(browser.get(url).status()).isEqualTo(403);
        } finally {
            clock.freezeAt(null);
        }
    }

    @Test
    void aSignedUrlHoldsBehindATlsProxy() {
        try (ConfigurableApplicationContext proxied = WebApp.start(List.of(), Setup.class)) {
            Browser proxy = new Browser(proxied);
            URL.forceScheme("https");
            String url = proxy.get("/sign").body();
            assertThat(url).startsWith("https://");
            assertThat(proxy.get(url.replace("https://", "http://")).status()).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://other.example/x",
                "//other.example",
                "/\\other.example",
                "http://127.0.0.1@other.example/",
                "http://127.0.0.1.other.example/",
                "javascript:alert(1)"
            })
    void backStaysOnTheOwnHost(String referrer) {
        assertThat(browser.header("Referer", referrer).get("/back").header("Location"))
                .isEqualTo(browser.root());
    }

    @Test
    void backGoesToTheReferrerOrThePreviousPage() {
        browser.get("/echo/a?page=2");
        assertThat(browser.get("/back").location()).isEqualTo("/echo/a?page=2");
        assertThat(browser.header("Referer", browser.root() + "/other")
                        .get("/back")
                        .location())
                .isEqualTo("/other");
    }

    @Test
    void intendedIgnoresAForeignUrl() {
        assertThat(browser.get("/intended").location()).isEqualTo("/home");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> route("ecco"))
                .isInstanceOf(UrlGenerationException.class)
                .hasMessageContaining("ecco");
        assertThatThrownBy(() -> route("echo")).hasMessageContaining("\"text\"");
    }

    @Test
    void templatesMakeUrlsAndReadTheRequest() {
        assertThat(browser.get("/blade/x?q=1").body().replace(browser.root(), "~"))
                .isEqualTo("~/echo/a?b=2 /echo/c ~/css/a.css ~/blade/x ~/u/1 blade yes 1 1 x blade/x");
    }

    @Test
    void templatesReadARouteButCannotRedefineIt() {
        Map<String, ?> data = Map.of("route", Route.getRoutes().get(0));

        assertThat(Blade.render("{{ $route->getName() }} {{ $route->uri() }}", data))
                .isEqualTo("echo echo/{text}");
        for (String change : List.of("defaults('text', 'x')", "withoutMiddleware('web')")) {
            assertThatThrownBy(() -> Blade.render("{{ $route->" + change + " }}", data))
                    .hasMessageContaining("Templates may not call");
        }
        assertThatThrownBy(() -> Blade.render("{{ $route->domain('other.test') }}", data))
                .as("only the getter of that name is within reach")
                .hasMessageContaining("domain(), which takes ()");
    }

    static class Setup implements Routes.Web {

        @Override
        public void define() {
            Route.get("echo/{text}", request -> request.routeParameter("text")).name("echo");
            Route.get("signed/{id}", request -> "valid").name("signed").middleware("signed");
            Route.get(
                    "sign",
                    request -> URL.temporarySignedRoute(
                            "signed", Duration.ofHours(1), 7, map("blank", "", "padded", " a ")));
            Route.get("back", request -> back());
            Route.get("intended", request -> {
                request.session().put("url.intended", "https://other.example/");
                return redirect().intended("/home");
            });
            Route.get("blade/{part}", request -> Blade.render("""
            {{ route('echo', ['a', 'b' => 2]) }} {{ route('echo', 'c', false) }} {{ asset('css/a.css') }} {{ url()->current() }} \
            {{ url('u', [1]) }} {{ Route::currentRouteName() }} {{ request()->routeIs('bl*') ? 'yes' : 'no' }} {{ request('q') }} \
            {{ request()->q }} {{ request()->route('part') }} {{ Request::path() }}""", Map.of())).name("blade");
        }
    }
}
