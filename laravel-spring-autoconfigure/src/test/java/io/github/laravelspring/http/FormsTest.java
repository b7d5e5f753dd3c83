package io.github.laravelspring.http;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.view;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.routing.WithMiddleware;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.validation.Rules;
import io.github.laravelspring.view.View;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

class FormsTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(Forms.class);
    }

    @BeforeEach
    void openTheForm() {
        browser.get("/form");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/rules", "/record", "/form-request", "/bean"})
    void aFailureGoesBackWithErrorsAndInputButNoPassword(String path) {
        assertThat(browser.post(path, "name=%3Cb%3E&password=secret").location())
                .isEqualTo("/form");
        assertThat(browser.get("/form").body()).contains("name=&lt;b&gt;", "password=none", "error=");
        assertThat(browser.get("/form").body()).contains("name=none").doesNotContain("error=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/rules", "/record", "/form-request"})
    void aJsonClientGets422OrItsAnswer(String path) {
        Browser.Page refused = browser.postJson(path, "{}");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.json().get("message")).isEqualTo(refused.json().at("/errors/name/0"));
        assertThat(browser.postJson(path, "{\"name\":\" ada \",\"admin\":true}").body())
                .isEqualToIgnoringCase("{\"name\":\"ada\"}");
    }

    @Test
    void aFormRequestAuthorizesAndPrepares() {
        assertThat(browser.post("/form-request", "name=ada&forbidden=1").status())
                .isEqualTo(403);
        assertThat(browser.post("/form-request", "name=ada").body()).contains("ADA");
    }

    @Test
    void aPostNeedsTheSessionsToken() {
        String token = Str.between(browser.get("/form").body(), "value=\"", "\" autocomplete");
        browser.cookies.remove("XSRF-TOKEN");
        assertThat(browser.post("/rules", "name=ada").status()).isEqualTo(419);
        assertThat(browser.post("/rules", "name=ada&_token=wrong").status()).isEqualTo(419);
        assertThat(browser.post("/rules", "name=ada&_token[]=" + token).status())
                .isEqualTo(419);
        assertThat(new Browser(context)
                        .post("/rules", "name=ada&_token=" + token)
                        .status())
                .isEqualTo(419);
        assertThat(browser.post("/rules", "name=ada&_token=" + token).status()).isEqualTo(200);
        browser.cookies.remove("XSRF-TOKEN");
        assertThat(browser.header("X-CSRF-TOKEN", token)
                        .post("/rules", "name=ada")
                        .status())
                .isEqualTo(200);
    }

    record SignUp(@Rules("required|alpha") String name) {}

    static class SignUpRequest extends FormRequest {

        @Override
        protected Map<String, ?> rules() {
            return map("name", "required|alpha");
        }

        @Override
        protected boolean authorize() {
            return missing("forbidden");
        }

        @Override
        protected void prepareForValidation() {
            merge(map("name", string("name").toString().replace("ada", "ADA")));
        }
    }

    @RestController
    @WithMiddleware("web")
    static class Forms {

        @GetMapping("/form")
        View form() {
            return view("form");
        }

        @PostMapping("/rules")
        Object rules(Request request) {
            return request.validate(map("name", "required|alpha"));
        }

        @PostMapping("/record")
        SignUp typed(Request request) {
            return request.validate(SignUp.class);
        }

        @PostMapping("/form-request")
        Object formRequest(SignUpRequest request) {
            return request.validated();
        }

        @PostMapping("/bean")
        SignUp bean(@Valid SignUp signUp) {
            return signUp;
        }
    }
}
