package io.github.laravelspring.httpclient;

import static io.github.laravelspring.Helpers.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.httpclient.autoconfigure.LaravelHttpClientAutoConfiguration;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationListener;
import org.springframework.mock.http.client.MockClientHttpResponse;
import org.springframework.web.client.RestClient;

class HttpFakeTest {

    static final ApplicationContextRunner RUNNER = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelHttpClientAutoConfiguration.class));

    @Test
    void backsOff() {
        RUNNER.withPropertyValues("laravel.http-client.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(ClientTransport.class));
        RUNNER.withClassLoader(new FilteredClassLoader(RestClient.class))
                .run(context -> assertThat(context).doesNotHaveBean(ClientTransport.class));
        RUNNER.withBean(ClientTransport.class, () -> (request, limits) -> Http.response("own", 200))
                .run(context -> assertThat(Http.get("https://api.test").body()).isEqualTo("own"));
    }

    @Test
    void theApplicationsRestClientSetUpApplies() {
        RestClient.Builder builder = RestClient.builder()
                .requestInterceptor(
                        (request, body, execution) -> new MockClientHttpResponse("intercepted".getBytes(UTF_8), 200));
        RUNNER.withBean(RestClient.Builder.class, () -> builder)
                .run(context ->
                        assertThat(Http.get("http://127.0.0.1:1").body()).isEqualTo("intercepted"));
    }

    @Test
    void stubsAnswerByPatternAndStraysFail() {
        RUNNER.run(context -> {
            Http.preventStrayRequests();
            Http.fake(Map.of(
                    "api.test/*",
                    Http.response(map("id", 1), 201),
                    "api.test/flaky*",
                    Http.sequence()
                            .push(Http.failedConnection())
                            .pushStatus(503)
                            .push("up", 200)));

            assertThat(Http.withToken("t")
                            .post("https://api.test/boats", map("name", "Kea"))
                            .json("id"))
                    .isEqualTo(1);
            assertThat(Http.retry(3, Duration.ZERO)
                            .get("https://api.test/flaky")
                            .body())
                    .isEqualTo("up");
            assertThatIllegalStateException()
                    .isThrownBy(() -> Http.get("https://other.test/"))
                    .withMessageContaining("other.test");

            Http.assertSent(
                    request -> "Kea".equals(request.data("name")) && request.hasHeader("Authorization", "Bearer t"));
            Http.assertSentCount(4);
            assertThat(Http.recorded())
                    .extracting(pair -> pair.response().status())
                    .containsExactly(201, 503, 200);
            assertThatExceptionOfType(AssertionError.class)
                    .isThrownBy(Http::assertNothingSent)
                    .withMessageContaining("POST https://api.test/boats");
            assertThatIllegalStateException()
                    .isThrownBy(() -> Http.get("https://api.test/flaky"))
                    .withMessageContaining("used up");
        });
    }

    @Test
    void middlewareMacrosAndEventsSeeEachRequest() {
        List<Object> events = new ArrayList<>();
        RUNNER.run(context -> {
            context.addApplicationListener(ApplicationListener.forPayload(events::add));
            Http.fake(request ->
                    Http.response(request.url() + " " + request.headers().getFirst("X-Order"), 200));
            Http.globalMiddleware((request, next) -> next.apply(request.withHeader("X-Order", "global")));
            Http.macro("harbour", (request, arguments) -> request.baseUrl("https://harbour.test/" + arguments.get(0)));

            PendingRequest request = Http.call("harbour", "v2")
                    .withMiddleware((sent, next) ->
                            next.apply(sent.withHeader("X-Order", sent.headers().getFirst("X-Order") + ",own")));
            assertThat(request.get("berths").body()).isEqualTo("https://harbour.test/v2/berths global,own");
            assertThat(events).hasExactlyElementsOfTypes(RequestSending.class, ResponseReceived.class);
        });
    }
}
