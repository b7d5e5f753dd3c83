package io.github.laravelspring.session;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.UserProvider;
import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.routing.Redirect;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.Parallel;
import io.github.laravelspring.testsupport.TestCacheServers;
import io.github.laravelspring.testsupport.TestDatabase;
import io.github.laravelspring.testsupport.TestRedis;
import io.github.laravelspring.testsupport.WebApp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.session.data.redis.config.annotation.web.http.EnableRedisHttpSession;
import org.springframework.session.jdbc.config.annotation.web.http.EnableJdbcHttpSession;

/** What every session driver does. */
@ParameterizedClass
@ValueSource(strings = {"container", "array", "file", "cookie", "database", "redis", "memcached", "dynamodb"})
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SessionContractTest {

    private static final Semaphore ENTERED = new Semaphore(0);
    private static final Semaphore PROCEED = new Semaphore(0);

    @Parameter
    String driver;

    private final List<String> settings = new ArrayList<>();
    private ConfigurableApplicationContext context;
    private Browser browser;

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void startApp() {
        context = null;
        settings.clear();
        settings.addAll(List.of(
                "laravel.session.driver=" + driver,
                "laravel.app.storage-path=target/storage-" + UUID.randomUUID(),
                "prefix=" + UUID.randomUUID(),
                "laravel.codec.packages=" + getClass().getPackageName()));
        if (driver.equals("database")) {
            settings.addAll(List.of(TestDatabase.POSTGRES.create()));
        }
        settings.addAll(TestCacheServers.settings(driver, driver));
        context = startNode();
        if (driver.equals("database")) {
            new ResourceDatabasePopulator(
                            new ClassPathResource("org/springframework/session/jdbc/schema-postgresql.sql"))
                    .execute(context.getBean(DataSource.class));
        }
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stopApp() {
        if (context != null) {
            context.close();
        }
    }

    @BeforeEach
    void visit() {
        browser = new Browser(context);
        browser.get("/read/none");
    }

    @Test
    void valuesKeepTheirTypes() {
        browser.get("/fill");
        assertThat(browser.get("/describe").body())
                .isEqualTo("[\"Line[sku=青, count=2]\",[\"a\",\"b\"],3,true,false,\"once\",null]");
        assertThat(new Browser(context).get("/read/cart").body()).isEqualTo("null");
    }

    @Test
    void flashDataLastsOneRequestUnlessKept() {
        browser.get("/flash");
        assertThat(browser.get("/keep").body()).isEqualTo("hello");
        assertThat(browser.get("/read/status").body()).isEqualTo("hello");
        assertThat(browser.get("/read/status").body()).isEqualTo("null");
    }

    @Test
    void aLoginRenewsTheIdAndTokenAndKeepsTheData() {
        browser.get("/write/kept");
        Map<String, String> before = Map.copyOf(browser.cookies);
        String token = browser.get("/read/_token").body();
        browser.get("/login");
        assertThat(browser.get("/me").body()).isEqualTo("ada");
        assertThat(browser.get("/read/kept").body()).isEqualTo("yes");
        assertThat(browser.get("/read/_token").body()).isNotEqualTo(token);
        assertThat(new Browser(context, new HashMap<>(before)).get("/me").body())
                .isEqualTo("null");
    }

    @Test
    void flushingItsCacheStoreEndsNoSession() {
        Assumptions.assumeTrue(Set.of("memcached", "dynamodb").contains(driver), "The session is in no cache store.");
        browser.get("/login");
        context.getBean(CacheStoreManager.class).store(driver).flush();
        assertThat(browser.get("/me").body()).isEqualTo("ada");
    }

    @Test
    void aLoginHoldsWhenItsAnswerIsARedirect() {
        assertThat(browser.get(browser.get("/login-and-go").location()).body()).isEqualTo("ada");
    }

    @Test
    void invalidatingEmptiesTheSession() {
        browser.get("/login");
        browser.get("/invalidate");
        assertThat(browser.get("/me").body()).isEqualTo("null");
    }

    @Test
    void parallelRequestsKeepEachOthersKeys() throws InterruptedException {
        Assumptions.assumeFalse(driver.equals("cookie"), "One cookie holds the whole session.");
        duringASlowRequest("/slow?write=first", () -> browser.get("/write/second"));
        assertThat(browser.get("/read/first").body()).isEqualTo("yes");
        assertThat(browser.get("/read/second").body()).isEqualTo("yes");
    }

    @Test
    void aSlowReaderDoesNotUndoALogin() throws InterruptedException {
        duringASlowRequest("/slow", () -> browser.get("/login"));
        assertThat(browser.get("/me").body()).isEqualTo("ada");
    }

    @Test
    void blockingSerializesASessionsRequests() {
        Assumptions.assumeFalse(driver.equals("cookie"), "One cookie holds the whole session.");
        Parallel.run(6, number -> browser.get("/count"));
        assertThat(browser.get("/read/count").body()).isEqualTo("6");
    }

    @Test
    void twoNodesShareALogin() {
        Assumptions.assumeFalse(Set.of("container", "array").contains(driver), "The session is in one node's memory.");
        browser.get("/login");
        try (ConfigurableApplicationContext other = startNode()) {
            assertThat(new Browser(other, browser.cookies).get("/me").body()).isEqualTo("ada");
        }
    }

    private void duringASlowRequest(String path, Runnable meanwhile) throws InterruptedException {
        CompletableFuture<Browser.Page> slow = CompletableFuture.supplyAsync(() -> browser.get(path));
        assertThat(ENTERED.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        meanwhile.run();
        PROCEED.release();
        assertThat(slow.join().status()).isEqualTo(200);
    }

    private ConfigurableApplicationContext startNode() {
        if (driver.equals("redis")) {
            TestRedis.require();
            return WebApp.start(settings, Setup.class, InRedis.class);
        }
        return driver.equals("database")
                ? WebApp.start(settings, Setup.class, DatabaseApp.Database.class, InDatabase.class)
                : WebApp.start(settings, Setup.class);
    }

    record Line(String sku, int count) {}

    record Member(String id) implements Authenticatable {}

    @EnableJdbcHttpSession
    static class InDatabase {}

    @EnableRedisHttpSession(redisNamespace = "laravel-spring-test:${prefix}", maxInactiveIntervalInSeconds = 300)
    static class InRedis extends TestRedis {}

    static class Setup implements Routes.Web, UserProvider {

        @Override
        public Authenticatable retrieveById(String id) {
            return new Member(id);
        }

        @Override
        public Authenticatable retrieveByCredentials(Map<String, Object> credentials) {
            return null;
        }

        @Override
        public void define() {
            Route.get(
                    "read/{key}", request -> String.valueOf(Session.get(request.routeParameter("key", String.class))));
            Route.get("me", request -> String.valueOf(Auth.id()));
            Route.get(
                    "describe",
                    request -> Arrays.asList(
                            Session.get("cart.line", Line.class).toString(),
                            Session.get("tags"),
                            Session.increment("visits"),
                            Session.exists("nothing"),
                            Session.has("nothing"),
                            Session.pull("pulled"),
                            Session.get("pulled")));
            Route.get("keep", request -> {
                Session.keep("status");
                return Session.get("status");
            });
            doing("write/{key}", request -> Session.put(request.routeParameter("key", String.class), "yes"));
            doing("flash", request -> Session.flash("status", "hello"));
            doing("login", request -> Auth.loginUsingId("ada"));
            Route.get("login-and-go", request -> {
                Auth.loginUsingId("ada");
                return Redirect.to("/me");
            });
            doing("invalidate", request -> Session.invalidate());
            doing("count", request -> Session.increment("count")).block();
            doing("fill", request -> {
                request.session()
                        .put(map("cart.line", new Line("青", 2), "visits", 2, "nothing", null, "pulled", "once"));
                Session.push("tags", "a");
                Session.push("tags", "b");
            });
            doing("slow", request -> {
                Session.all();
                ENTERED.release();
                PROCEED.acquireUninterruptibly();
                request.whenFilled("write", key -> Session.put(key.toString(), "yes"));
            });
        }

        private static RouteDefinition doing(String uri, Consumer<Request> work) {
            return Route.get(uri, request -> {
                work.accept(request);
                return "done";
            });
        }
    }
}
