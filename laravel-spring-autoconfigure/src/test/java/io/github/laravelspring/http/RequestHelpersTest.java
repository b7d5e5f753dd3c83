package io.github.laravelspring.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.http.middleware.ConvertEmptyStringsToNull;
import io.github.laravelspring.http.middleware.TrimStrings;
import io.github.laravelspring.routing.Redirect;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.session.Session;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.validation.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The smaller helpers of requests, redirects and form requests. */
class RequestHelpersTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class);
    }

    @Test
    void callbacksFollowWhatWasSent() {
        assertThat(browser.get("/ask/a1?name=x").body()).isEqualTo("[\"has x\",\"lacks age\",true]");
        assertThat(browser.get("/ask/a-1").status()).isEqualTo(404);
    }

    @Test
    void chosenInputIsFlashedAndCanBeKept() {
        browser.get("/flash-only?a=1&b=2");
        assertThat(browser.get("/old?reflash=1").body()).isEqualTo("1 null");
        assertThat(browser.get("/old").body()).isEqualTo("1 null");
        browser.get("/flash-except?a=1&b=2");
        assertThat(browser.get("/old").body()).isEqualTo("null 2");
        assertThat(browser.get(browser.get("/go?a=3&b=4").location()).body()).isEqualTo("3 4");
    }

    @Test
    void regeneratingKeepsTheDataUnderANewId() {
        browser.get("/flash-only?a=1");
        String before = browser.cookies.get("JSESSIONID");

        assertThat(browser.get("/old?regenerate=1").body()).isEqualTo("1 null");
        assertThat(browser.cookies.get("JSESSIONID")).isNotEqualTo(before);
    }

    @Test
    void chosenRequestsAreNotCleaned() {
        Browser.Page raw = browser.get("/clean?raw=1&a=+x+&b=");

        assertThat(raw.body()).isEqualTo("[\" x \",\"\"]");
        assertThat(raw.header("X-One")).isEqualTo("1");
        assertThat(browser.get("/clean?a=+x+&b=").body()).isEqualTo("[\"x\",null]");
    }

    @Test
    void aFormRequestAdjustsItsValidatorItsInputAndItsRedirect() {
        assertThat(browser.get("/order?size=large").body()).isEqualTo("LARGE");
        assertThat(browser.get("/order?size=sold").location()).isEqualTo("/old");
    }

    static class OrderRequest extends FormRequest {

        @Override
        protected Map<String, ?> rules() {
            return Map.of("size", "required");
        }

        @Override
        protected void withValidator(Validator pending) {
            pending.sometimes("size", "not_in:sold", input -> true);
        }

        @Override
        protected void passedValidation() {
            merge(Map.of("size", string("size").upper().toString()));
        }

        @Override
        protected String redirectRoute() {
            return "old";
        }
    }

    static class Orders {
        String invoke(OrderRequest request) {
            return request.string("size").toString();
        }
    }

    static class Setup implements Routes.Web {

        @Override
        public void define() {
            TrimStrings.skipWhen(request -> request.queryString().contains("raw"));
            ConvertEmptyStringsToNull.skipWhen(request -> request.queryString().contains("raw"));
            Route.get(
                    "clean",
                    request -> Response.json(Arrays.asList(request.input("a"), request.input("b")))
                            .withHeaders(Map.of("X-One", "1")));
            Route.get("ask/{code}", Setup::ask).whereAlphaNumeric("code");
            Route.get("order", Orders.class);
            Route.get("go", request -> Redirect.to("old").withInput());
            Route.get("flash-only", request -> {
                request.flashOnly("a");
                return "";
            });
            Route.get("flash-except", request -> {
                request.flashExcept("a");
                return "";
            });
            Route.get("old", Setup::old).name("old");
        }

        private static List<Object> ask(Request request) {
            List<Object> seen = new ArrayList<>();
            request.whenHas("name", name -> seen.add("has " + name));
            request.whenHas("age", age -> seen.add("has age"));
            request.whenMissing("name", () -> seen.add("lacks name"));
            request.whenMissing("age", () -> seen.add("lacks age"));
            seen.add(request.isMethod("get"));
            return seen;
        }

        private static String old(Request request) {
            request.whenHas("reflash", given -> Session.reflash());
            request.whenHas("regenerate", given -> Session.regenerate());
            return request.old("a") + " " + request.old("b");
        }
    }
}
