package io.github.laravelspring.auth;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.redirect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.attributes.WithoutTimestamps;
import io.github.laravelspring.hashing.Hash;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.support.internal.Digests;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.TestDatabase;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.crypto.bcrypt.BCrypt;

class AuthenticationTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(DatabaseApp.Database.class, Setup.class);
    }

    @Override
    protected List<String> settings() {
        return Stream.concat(
                        Stream.of(TestDatabase.SQLITE.create()),
                        Stream.of(
                                "laravel.auth.model=" + User.class.getName(),
                                "laravel.auth.guards.header.driver=header"))
                .toList();
    }

    @BeforeEach
    void createUser() {
        Schema.dropIfExists("users");
        Schema.create("users", table -> {
            table.id();
            Stream.of("email", "password", "remember_token", "api_token")
                    .forEach(name -> table.string(name).nullable());
            table.timestamp("email_verified_at").nullable();
        });
        DB.table("users")
                .insert(map(
                        "email",
                        "ada@example.org",
                        "password",
                        Hash.make("correct"),
                        "api_token",
                        Digests.hex("SHA-256", "token")));
        browser.get("/login");
    }

    @Test
    void aGuestLogsInAndReturnsToThePageAskedFor() {
        assertThat(browser.get("/private?tab=2").location()).isEqualTo("/login");
        assertThat(logIn("password=wrong").body()).isEqualTo("refused");
        assertThat(logIn("password=correct").location()).isEqualTo("/private?tab=2");
        assertThat(browser.get("/private").body()).isEqualTo("ada@example.org, 1 with [ROLE_AGENT], remembered false");
        assertThat(browser.get("/login").status()).as("the guest middleware").isEqualTo(302);

        browser.post("/logout", "");
        assertThat(browser.wantingJson().get("/private").body()).isEqualTo("{\"message\":\"Unauthenticated.\"}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"password\":\"correct\"}",
                "{\"email\":[\"ada@example.org\"],\"password\":\"correct\"}",
                "{\"email\":0,\"password\":\"correct\"}",
                "{\"email\":true,\"password\":\"correct\"}",
                "{\"email\":\"ada@example.org\"}",
                "{\"email\":\"ada@example.org\",\"password\":true}"
            })
    void credentialsOfOtherShapesFail(String json) {
        assertThat(browser.postJson("/login", json).body()).isEqualTo("refused");
    }

    @Test
    void aWeakHashIsReplacedAtLogin() {
        DB.table("users").update(map("password", BCrypt.hashpw("correct", BCrypt.gensalt(5))));
        logIn("password=correct");
        assertThat(Hash.needsRehash((String) DB.table("users").value("password")))
                .isFalse();
    }

    @Test
    void rememberMeOutlastsTheSessionUntilLogoutOrANewPassword() {
        logIn("password=correct&remember=1");
        browser.cookies.remove("JSESSIONID");
        Map<String, String> remembered = Map.copyOf(browser.cookies);
        assertThat(browser.get("/private").body()).endsWith("remembered true");

        Object hash = DB.table("users").value("password");
        DB.table("users").update(map("password", Hash.make("changed")));
        assertThat(new Browser(context, new HashMap<>(remembered))
                        .get("/private")
                        .status())
                .isEqualTo(302);

        DB.table("users").update(map("password", hash));
        browser.post("/logout", "");
        assertThat(browser.cookies.keySet()).noneMatch(name -> name.startsWith("remember_"));
        assertThat(new Browser(context, new HashMap<>(remembered))
                        .get("/private")
                        .status())
                .isEqualTo(302);
    }

    @Test
    void theTokenGuardComparesHashesAndStartsNoSession() {
        Browser.Page page =
                new Browser(context).header("Authorization", "Bearer token").get("/api/me");
        assertThat(page.body()).isEqualTo("1");
        assertThat(page.header("Set-Cookie")).isNull();
        assertThat(browser.wantingJson()
                        .header("Authorization", "Bearer " + Digests.hex("SHA-256", "token"))
                        .get("/api/me")
                        .status())
                .isEqualTo(401);
    }

    @Test
    void aSessionDoesNotOpenARouteWithoutTheCsrfCheck() {
        logIn("password=correct");
        assertThat(browser.wantingJson().get("/api/either").status()).isEqualTo(401);
        assertThat(browser.header("X-User", "Bo").get("/api/either").body()).isEqualTo("Bo");
    }

    @Test
    void basicAuthenticationLastsOneRequest() {
        assertThat(browser.get("/basic").header("WWW-Authenticate")).startsWith("Basic");
        assertThat(browser.header("Authorization", "Basic !!").get("/basic").status())
                .isEqualTo(401);
        assertThat(browser.header(
                                "Authorization",
                                "Basic " + HttpHeaders.encodeBasicAuth("ada@example.org", "correct", UTF_8))
                        .get("/basic")
                        .body())
                .isEqualTo("1");
        assertThat(browser.get("/private").status()).isEqualTo(302);
    }

    @Test
    void verifiedNeedsAConfirmedAddress() {
        logIn("password=correct");
        assertThat(browser.get("/verified").status()).isEqualTo(403);
        DB.table("users").update(map("email_verified_at", Instant.now()));
        assertThat(browser.get("/verified").status()).isEqualTo(200);
    }

    @Test
    void theCurrentPasswordRuleAsksTheGuard() {
        logIn("password=correct");
        assertThat(browser.postJson("/confirm", "{\"password\":\"wrong\"}").status())
                .isEqualTo(422);
        assertThat(browser.postJson("/confirm", "{\"password\":\"correct\"}").status())
                .isEqualTo(200);
    }

    private Browser.Page logIn(String form) {
        return browser.post("/login", "email=ada@example.org&" + form);
    }

    @WithoutTimestamps
    static class User extends Model<User> implements Authenticatable, MustVerifyEmail {
        Long id;
        String email;
        String password;
        String rememberToken;
        Instant emailVerifiedAt;

        @Override
        public List<String> grantedAuthorities() {
            return List.of("ROLE_AGENT");
        }
    }

    static class Setup implements Routes {

        Setup(AuthManager guards) {
            guards.viaRequest("header", request -> request.header("X-User"));
        }

        @Override
        public void define() {
            Route.middleware("web").group(() -> {
                Route.get("login", request -> "form").name("login").middleware("guest");
                Route.post(
                        "login",
                        request -> Auth.attempt(request.only("email", "password"), request.bool("remember"))
                                ? redirect().intended()
                                : "refused");
                Route.post("logout", request -> {
                    Auth.logout();
                    return "bye";
                });
                Route.get("private", request -> {
                            Authentication spring =
                                    SecurityContextHolder.getContext().getAuthentication();
                            return request.user(User.class).email + ", " + spring.getName() + " with "
                                    + spring.getAuthorities() + ", remembered " + Auth.viaRemember();
                        })
                        .middleware("auth");
                Route.get("basic", request -> Auth.id()).middleware("auth.basic");
                Route.get("verified", request -> "ok").middleware("auth", "verified");
                Route.post(
                        "confirm",
                        request -> request.validate(map("password", "current_password"))
                                .size());
            });
            Route.get("api/me", request -> Auth.id()).middleware("api", "auth:api");
            Route.get("api/either", request -> Auth.user()).middleware("api", "auth:web,header");
        }
    }
}
