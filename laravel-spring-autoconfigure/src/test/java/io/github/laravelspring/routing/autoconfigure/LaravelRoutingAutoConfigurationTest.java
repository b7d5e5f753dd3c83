package io.github.laravelspring.routing.autoconfigure;

import static io.github.laravelspring.Helpers.route;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.auth.AccessGate;
import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.ratelimit.Limit;
import io.github.laravelspring.ratelimit.RateLimiter;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Router;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.routing.UrlGenerator;
import io.github.laravelspring.session.internal.SessionOpener;
import io.github.laravelspring.testsupport.WebApp;
import io.github.laravelspring.validation.ValidationFactory;
import io.github.laravelspring.view.ViewFactory;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.http.MediaType;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.DispatcherServlet;

class LaravelRoutingAutoConfigurationTest {

    private final WebApplicationContextRunner runner = WebApp.runner();

    @Test
    void configuresTheHttpComponentsByDefault() {
        runner.run(context -> assertThat(context)
                .hasSingleBean(Router.class)
                .hasSingleBean(UrlGenerator.class)
                .hasSingleBean(Exceptions.class)
                .hasSingleBean(SessionOpener.class)
                .hasSingleBean(AuthManager.class)
                .hasSingleBean(AccessGate.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "routing", "session", "auth", "view", "validation", "cache", "encryption"})
    void startsWithAnyComponentSwitchedOff(String component) {
        Map<String, Class<?>> beans = Map.of(
                "http",
                Exceptions.class,
                "routing",
                Router.class,
                "session",
                SessionOpener.class,
                "auth",
                AuthManager.class,
                "view",
                ViewFactory.class,
                "validation",
                ValidationFactory.class,
                "cache",
                CacheStoreManager.class,
                "encryption",
                KeyRing.class);
        runner.withPropertyValues("laravel." + component + ".enabled=false")
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(beans.get(component)));
    }

    @Test
    void backsOffForTheApplicationsBeans() {
        UrlGenerator urls = Mockito.mock(UrlGenerator.class);
        Exceptions exceptions = Mockito.mock(Exceptions.class);
        AccessGate gate = Mockito.mock(AccessGate.class);
        runner.withBean(UrlGenerator.class, () -> urls)
                .withBean(Exceptions.class, () -> exceptions)
                .withBean(AccessGate.class, () -> gate)
                .run(context -> {
                    assertThat(context).getBean(UrlGenerator.class).isSameAs(urls);
                    assertThat(context).getBean(Exceptions.class).isSameAs(exceptions);
                    assertThat(context).getBean(AccessGate.class).isSameAs(gate);
                });
    }

    @Test
    void leavesOutWhatLacksItsDependency() {
        runner.withClassLoader(new FilteredClassLoader(SecurityContextHolder.class))
                .run(context -> assertThat(context).hasSingleBean(Router.class).doesNotHaveBean(AuthManager.class));
        runner.withClassLoader(new FilteredClassLoader(DispatcherServlet.class))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(Router.class));
    }

    @Test
    void namesAMissingSessionDependency() {
        runner.withPropertyValues("laravel.session.driver=redsi")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("redsi")
                        .hasStackTraceContaining("redis"));
    }

    @Test
    void makesUrlsOfAnnotatedRoutesWithoutAWebServer() {
        new ApplicationContextRunner()
                .withUserConfiguration(WebApp.Components.class, Pages.class)
                .withPropertyValues("laravel.app.url=https://shop.example/base")
                .run(context -> assertThat(route("page", 3)).isEqualTo("https://shop.example/base/pages/3"));
    }

    @Test
    void appWideGivesEveryControllerAndEvery404LaravelsHandling() {
        runner.withUserConfiguration(Pages.class)
                .withPropertyValues("laravel.routing.app-wide=true")
                .run(context -> {
                    MockMvcTester client = MockMvcTester.from(context);
                    assertThat(client.get().uri("/nowhere").accept(MediaType.APPLICATION_JSON))
                            .hasStatus(404)
                            .hasBodyTextEqualTo("{\"message\":\"Not Found\"}");
                    assertThat(client.get().uri("/pages/1").accept(MediaType.APPLICATION_JSON))
                            .hasStatus(500)
                            .hasBodyTextEqualTo("{\"message\":\"Server Error\"}");
                });
    }

    @Test
    void trustedHostsRefuseOthers() {
        withRoutes(() -> Route.get("/", request -> "ok"))
                .withPropertyValues("laravel.http.trusted-hosts=*.shop.example")
                .run(context -> {
                    assertThat(MockMvcTester.from(context).get().uri("http://www.shop.example/"))
                            .hasStatusOk();
                    assertThat(MockMvcTester.from(context).get().uri("http://shop.example.org/"))
                            .hasStatus(400);
                });
    }

    @Test
    void apiRoutesGetThePrefixAndTheLimiterNamedApi() {
        runner.withBean(Routes.Api.class, () -> {
                    RateLimiter.define("api", (Request request) -> Limit.perMinute(5));
                    return () -> Route.get("ping", request -> "pong");
                })
                .run(context -> assertThat(MockMvcTester.from(context).get().uri("/api/ping"))
                        .hasHeader("X-RateLimit-Remaining", "4")
                        .doesNotContainHeader("Set-Cookie"));
    }

    @Test
    void mistakesStopStartUpAndNameTheRoute() {
        assertStops(() -> Route.get("a", request -> "").middleware("trottle"), "/a", "trottle", "throttle");
        assertStops(() -> Route.get("a", request -> "").middleware("throttle:uploads"), "RateLimiter.define");
        assertStops(() -> Route.get("a", request -> "").middleware("auth:admin"), "admin");
        assertStops(() -> Route.get("a/{id}", request -> "").where("id", "[0-9"), "/a/{id}", "Unclosed");
        assertStops(() -> Route.get("a/{id}/{id}", request -> ""), "two parameters");
        assertStops(() -> Route.get("a", Pages.class, "shw"), "no method \"shw\"");
        assertStops(() -> Route.resource("pages", Pages.class), "no method \"index\"", "only()");
        assertStops(() -> Route.resource("pages", Pages.class).only("list"), "no action \"list\"");
        assertStops(() -> Route.get("a/{post}", request -> "").can("update", "psot"), "psot");
    }

    private void assertStops(Routes routes, String... words) {
        withRoutes(routes)
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOf(MisconfigurationException.class)
                        .hasMessageContainingAll(words));
    }

    private WebApplicationContextRunner withRoutes(Routes routes) {
        return runner.withBean(Routes.class, () -> routes);
    }

    @RestController
    static class Pages {
        @GetMapping(path = "/pages/{id}", name = "page")
        String show(@PathVariable long id) {
            throw new IllegalStateException("broken");
        }
    }
}
