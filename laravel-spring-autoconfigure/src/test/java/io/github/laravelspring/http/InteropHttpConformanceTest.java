package io.github.laravelspring.http;

import static io.github.laravelspring.Helpers.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.routing.UrlGenerationException;
import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.testsupport.WebApp;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.mock.web.MockCookie;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.context.WebApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class InteropHttpConformanceTest {

    @TestFactory
    Stream<DynamicTest> cookies() {
        return cases("cookie", (testCase, context) -> {
            Route.get(
                            "read",
                            request -> Collections.singletonList(
                                    request.cookie(testCase.get("name").asString())))
                    .middleware("web");
            MockCookie cookie = new MockCookie(
                    testCase.get("name").asString(), testCase.get("value").asString());
            assertThat(answer(context, MockMvcRequestBuilders.get("/read").cookie(cookie)))
                    .isEqualTo(testCase.get("result"));
        });
    }

    @TestFactory
    Stream<DynamicTest> signatures() {
        return cases("hasValidSignature", (testCase, context) -> {
            context.getBean(SpringBackedApplication.class)
                    .clock()
                    .freezeAt(Instant.parse(testCase.get("now").asString()));
            List<String> ignored = testCase.path("ignore")
                    .valueStream()
                    .map(JsonNode::asString)
                    .toList();
            Route.get(
                            "{path?}",
                            request -> List.of(url().hasValidSignature(
                                            request, testCase.get("absolute").asBoolean(), ignored)))
                    .where("path", ".*");
            assertThat(answer(context, WebApp.recorded(testCase))).isEqualTo(testCase.get("result"));
        });
    }

    @TestFactory
    Stream<DynamicTest> signedRoutes() {
        return cases("signedRoute", (testCase, context) -> {
            Route.get(testCase.get("uri").asString(), request -> "").name("signed");
            if (testCase.path("throws").asBoolean(false)) {
                assertThatExceptionOfType(UrlGenerationException.class).isThrownBy(() -> signed(testCase));
            } else {
                assertThat(signed(testCase)).isEqualTo(testCase.get("result").asString());
            }
        });
    }

    private static String signed(JsonNode testCase) {
        Object parameters = ConformanceCases.plain(testCase.get("parameters"));
        Instant expiry = testCase.hasNonNull("expires")
                ? Instant.parse(testCase.get("expires").asString())
                : null;
        if (!testCase.get("absolute").asBoolean()) {
            return URL.relativeSignedRoute("signed", expiry, parameters);
        }
        return expiry == null
                ? URL.signedRoute("signed", parameters)
                : URL.temporarySignedRoute("signed", expiry, parameters);
    }

    private static JsonNode answer(WebApplicationContext context, RequestBuilder request) throws Exception {
        return JsonMapper.shared()
                .readTree(WebApp.mockMvc(context)
                        .perform(request)
                        .andReturn()
                        .getResponse()
                        .getContentAsByteArray())
                .get(0);
    }

    private static Stream<DynamicTest> cases(String operation, Runner runner) {
        return ConformanceCases.load("interop")
                .where(testCase -> testCase.get("op").asString().equals(operation))
                .tests(testCase -> WebApp.runner()
                        .withPropertyValues(
                                "laravel.app.key=" + testCase.get("key").asString(),
                                "laravel.app.cipher=" + testCase.path("cipher").asString("AES-256-CBC"),
                                "laravel.app.url=" + testCase.path("root").asString("http://localhost"))
                        .run(context -> runner.run(testCase, context)));
    }

    private interface Runner {
        void run(JsonNode testCase, WebApplicationContext context) throws Exception;
    }
}
