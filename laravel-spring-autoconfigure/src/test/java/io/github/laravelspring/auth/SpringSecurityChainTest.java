package io.github.laravelspring.auth;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.validation.Validator;
import io.github.laravelspring.view.Blade;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpMethod;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Laravel routes in an application that has its own filter chain. */
class SpringSecurityChainTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class, PlainApi.class);
    }

    @Override
    protected List<String> settings() {
        return List.of("laravel.auth.guards.staff.model=" + AuthenticationTest.User.class.getName());
    }

    @Test
    void itsUserIsTheUserAndItsTokenIsTheOnlyOne() {
        assertThat(browser.wantingJson().get("/me").status()).isEqualTo(401);
        assertThat(browser.post("/login", "username=ada&password=correct&" + csrfField())
                        .status())
                .isEqualTo(302);
        assertThat(browser.get("/me").body()).isEqualTo("ada ada");

        assertThat(browser.post("/notes", "name=x").status()).isEqualTo(403);
        assertThat(browser.post("/notes", "name=x&" + csrfField()).body()).isEqualTo("posted x");
        assertThat(browser.cookies).doesNotContainKey("XSRF-TOKEN");
    }

    @Test
    void routingDoesNotReadARequestAsOneThatItsRulesRefuse() {
        assertThat(browser.post("/notes", "_method=DELETE&name=x&" + csrfField())
                        .body())
                .isEqualTo("posted x");
        assertThat(browser.get("/admin/").status()).isEqualTo(404);
    }

    @Test
    void aGuardWithUsersOfItsOwnDoesNotAdmitItsUser() {
        browser.post("/login", "username=ada&password=correct&" + csrfField());

        assertThat(browser.wantingJson().get("/staff").status()).isEqualTo(401);
        assertThat(browser.get("/token").body()).isEqualTo("ada");
    }

    @Test
    void aDenialReachesItsEntryPoint() {
        assertThat(browser.header("Accept", "text/html").get("/denied").location())
                .startsWith("/login");
    }

    @Test
    void aRedirectKeepsItsHeaders() {
        assertThat(browser.get("/away").header("X-Frame-Options")).isEqualTo("DENY");
    }

    @Test
    void aPlainRestControllerAnswersFailedValidationWithJsonUnlessAFormWasSent() {
        assertThat(browser.get("/plain").json().at("/errors/name").size()).isOne();
        assertThat(browser.header("Referer", browser.root() + "/form")
                        .get("/plain")
                        .location())
                .isEqualTo("/form");
        assertThat(browser.header("Content-Type", "application/json")
                        .get("/plain")
                        .status())
                .isEqualTo(422);
    }

    private String csrfField() {
        Matcher field = Pattern.compile("name=\"(.+?)\" value=\"(.+?)\"")
                .matcher(browser.get("/form").body());
        assertThat(field.find()).isTrue();
        return field.group(1) + "=" + field.group(2);
    }

    @RestController
    static class PlainApi {

        @GetMapping("/plain")
        Map<String, Object> check(@RequestParam Map<String, Object> input) {
            return Validator.validate(input, Map.of("name", "required"));
        }
    }

    @EnableWebSecurity
    static class Setup implements Routes.Web {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers(HttpMethod.DELETE, "/notes")
                            .denyAll()
                            .requestMatchers("/admin")
                            .denyAll()
                            .anyRequest()
                            .permitAll())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(
                    User.withUsername("ada").password("{noop}correct").build());
        }

        @Override
        public void define() {
            Route.view("form", "form");
            Route.redirect("away", "/form");
            Route.get("staff", request -> "secret").middleware("auth:staff");
            Route.get("token", request -> Auth.id()).middleware("auth:api");
            Route.get("me", request -> Auth.id() + " " + Blade.render("{{ auth()->user()->username }}", Map.of()))
                    .middleware("auth");
            Route.post("notes", request -> "posted " + request.input("name"));
            Route.delete("notes", request -> "deleted");
            Route.get("admin", request -> "secret");
            Route.get("denied", request -> {
                throw new AccessDeniedException("no");
            });
        }
    }
}
