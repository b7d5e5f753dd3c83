package io.github.laravelspring.http;

import static io.github.laravelspring.Helpers.report;
import static io.github.laravelspring.Helpers.response;
import static io.github.laravelspring.Helpers.view;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.RecordNotFoundException;
import io.github.laravelspring.log.Severity;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.TestDatabase;
import io.github.laravelspring.testsupport.WebApp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.server.ResponseStatusException;

@ExtendWith(OutputCaptureExtension.class)
class ExceptionsTest {

    private final WebApplicationContextRunner runner =
            WebApp.runner().withPropertyValues("laravel.view.paths=classpath:http-views/");

    @Test
    void aFaultIsLoggedAndShowsNothingOfItself(CapturedOutput log) {
        runner.run(context -> {
            context.getBean(Exceptions.class).context(() -> Map.of("tenant", "kea"));
            assertThat(failing(context, new IllegalStateException("inner\ndetail")))
                    .hasStatus(500)
                    .bodyText()
                    .isEqualToIgnoringWhitespace("Our fault");
            assertThat(log).contains("IllegalStateException: inner\\ndetail {\"tenant\":\"kea\"}");
        });
    }

    @Test
    void statusesHaveAPageAndAJsonBodyAndAreNotLogged(CapturedOutput log) {
        runner.run(context -> {
            assertThat(failing(context, new HttpException(403, "<No>", Map.of("X-Why", "rule"))))
                    .hasStatus(403)
                    .hasHeader("X-Why", "rule")
                    .bodyText()
                    .contains("&lt;No&gt;");
            assertThat(failing(context, new RecordNotFoundException("No row in secrets"))
                            .accept(MediaType.APPLICATION_JSON))
                    .hasStatus(404)
                    .hasBodyTextEqualTo("{\"message\":\"Not Found\"}");
            assertThat(failing(context, new ResponseStatusException(HttpStatus.GONE)))
                    .hasStatus(410);
            assertThat(log).doesNotContain("ERROR");
        });
    }

    @Test
    void callbacksReportAndRender(CapturedOutput log) {
        runner.run(context -> {
            Exceptions exceptions = context.getBean(Exceptions.class);
            List<Throwable> reported = new ArrayList<>();
            exceptions.reportable(ArithmeticException.class, reported::add).stop();
            exceptions.renderable(ArithmeticException.class, (exception, request) -> response("sum", 409));
            exceptions.renderable(NotFoundHttpException.class, (exception, request) -> response("lost", 404));
            exceptions.dontReport(ArrayStoreException.class);
            exceptions.level(NoSuchElementException.class, Severity.WARNING);

            assertThat(failing(context, new ArithmeticException()))
                    .hasStatus(409)
                    .hasBodyTextEqualTo("sum");
            assertThat(failing(context, new RecordNotFoundException(""))).hasBodyTextEqualTo("lost");
            report(new ArrayStoreException());
            report(new NoSuchElementException());

            assertThat(reported).hasSize(1);
            assertThat(log.getAll())
                    .doesNotContain("ArithmeticException", "ArrayStoreException")
                    .containsPattern("WARN.*NoSuchElementException");

            exceptions.stopIgnoring(ArrayStoreException.class);
            report(new ArrayStoreException());
            assertThat(log).contains("ArrayStoreException");
        });
    }

    @Test
    void anExceptionRendersAndDescribesItself(CapturedOutput log) {
        runner.run(context -> {
            assertThat(failing(context, new OutOfStock())).hasStatus(409).hasBodyTextEqualTo("sold out");
            assertThat(log).contains("{\"sku\":7}");
        });
    }

    @Test
    void theDebugPageShowsSourceRequestAndQueriesButNoSecret() {
        runner.withUserConfiguration(DatabaseApp.Database.class)
                .withPropertyValues(TestDatabase.H2.create())
                .withPropertyValues("laravel.app.debug=true")
                .withInitializer(context -> AutoConfigurationPackages.register(
                        (BeanDefinitionRegistry) context, "io.github.laravelspring.http"))
                .run(context -> {
                    Route.post("fail", request -> {
                        DB.select("select 41 + 1");
                        throw new IllegalStateException("<b> cannot use " + request.input("user.password"));
                    });
                    String password = "hunter" + 2;
                    assertThat(MockMvcTester.from(context)
                                    .post()
                                    .uri("/fail")
                                    .formField("user[password]", password)
                                    .formField("city", "Tainan")
                                    .header("Authorization", "Bearer " + password))
                            .hasStatus(500)
                            .bodyText()
                            .contains(
                                    "&lt;b&gt; cannot use",
                                    "throw new IllegalStateException",
                                    "select 41 + 1",
                                    "Tainan")
                            .doesNotContain(password);
                });
    }

    @Test
    void theDebugPageShowsATemplatesLine() {
        runner.withPropertyValues("laravel.app.debug=true").run(context -> {
            Route.get("page", request -> view("hello"));
            assertThat(MockMvcTester.from(context).get().uri("/page"))
                    .hasStatus(500)
                    .bodyText()
                    .contains("hello", "Hello {{ $name }}");
        });
    }

    private static MockMvcTester.MockMvcRequestBuilder failing(
            WebApplicationContext context, RuntimeException exception) {
        Route.get("fail", request -> {
            throw exception;
        });
        return MockMvcTester.from(context).get().uri("/fail");
    }

    static class OutOfStock extends RuntimeException implements RenderableException, ReportableException {

        @Override
        public Response render(Request request) {
            return response("sold out", 409);
        }

        @Override
        public Map<String, Object> context() {
            return Map.of("sku", 7);
        }
    }
}
