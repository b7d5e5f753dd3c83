package io.github.laravelspring.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.view.autoconfigure.LaravelViewAutoConfiguration;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;

/** Both engines behind ordinary Spring controllers. */
class SpringMvcViewsTest {

    private final WebApplicationContextRunner plain = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    DispatcherServletAutoConfiguration.class,
                    WebMvcAutoConfiguration.class,
                    HttpMessageConvertersAutoConfiguration.class,
                    ValidationAutoConfiguration.class,
                    ThymeleafAutoConfiguration.class))
            .withPropertyValues("spring.thymeleaf.prefix=classpath:view/templates/")
            .withUserConfiguration(Pages.class, Api.class);

    private final WebApplicationContextRunner withLibrary = plain.withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelTranslationAutoConfiguration.class,
                    LaravelViewAutoConfiguration.class))
            .withPropertyValues(
                    "laravel.view.paths=classpath:view/blade/", "laravel.vite.public-paths=classpath:view/vite/")
            .withBean(ViewContributor.class, () -> SpringMvcViewsTest::contribute);

    record Booking(@Size(min = 2, message = "Too short") String name) {}

    public record Guard(boolean check) {}

    @Controller
    static class Pages {

        @GetMapping("/named/{view}")
        String named(@PathVariable String view, Model model) {
            model.addAttribute("ship", "<Tern>").addAttribute("booking", new Booking("Mei"));
            return view;
        }

        @GetMapping("/book")
        String book(@Valid Booking booking, BindingResult result) {
            return "booking";
        }

        @GetMapping("/away")
        String away() {
            return "redirect:/named/plain";
        }
    }

    @RestController
    static class Api {

        @GetMapping("/made/{view}")
        View made(@PathVariable String view) {
            return View.make(view, Map.of("ship", "港", "booking", new Booking("Mei")));
        }

        @GetMapping("/json")
        Booking json() {
            return new Booking("Mei");
        }
    }

    @Test
    void aControllerReturnsANameOrAView() {
        withLibrary.run(context -> {
            assertThat(get(context, "/named/ship")).isEqualTo("200 text/html;charset=UTF-8 null <b>&lt;Tern&gt;</b>");
            assertThat(get(context, "/made/ship")).isEqualTo("200 text/html;charset=UTF-8 null <b>港</b>");
        });
    }

    @Test
    void bindingErrorsAreTheViewsErrors() {
        withLibrary.run(context -> assertThat(get(context, "/book?name=x")).contains("Too short"));
    }

    @Test
    void anAppWithThymeleafAnswersAsItDidWithoutTheLibrary() {
        List<String> paths = List.of("/named/plain", "/away", "/json", "/nothing");
        List<String> before = new ArrayList<>();
        plain.run(context -> paths.forEach(path -> before.add(get(context, path))));

        assertThat(before.get(0)).contains("&lt;Tern&gt;", "value=\"Mei\"");
        withLibrary.run(
                context -> assertThat(paths).map(path -> get(context, path)).isEqualTo(before));
    }

    @Test
    void aThymeleafTemplateIsAViewLikeAnyOther() {
        withLibrary.run(
                context -> assertThat(get(context, "/made/plain")).contains("港", "href=\"/pier\"", "value=\"Mei\""));
    }

    @Test
    void aViewsLinksDoNotCarryTheSessionId() {
        Filter rewriting = (request, response, chain) ->
                chain.doFilter(request, new HttpServletResponseWrapper((HttpServletResponse) response) {
                    @Override
                    public String encodeURL(String url) {
                        return url + ";jsessionid=A1";
                    }
                });

        withLibrary.run(context -> assertThat(MockMvcTester.from(
                                context,
                                builder -> builder.addFilters(rewriting).build())
                        .get()
                        .uri("/made/plain"))
                .bodyText()
                .contains("href=\"/pier\""));
    }

    @Test
    void eitherEngineIncludesTheOther() {
        withLibrary.run(context -> {
            assertThat(get(context, "/named/outer"))
                    .endsWith("<main><i>inner</i><b>inner</b><i>&lt;Tern&gt;</i></main>");
            assertThat(View.make("outer", Map.of("ship", "no request")).render())
                    .contains("<i>no request</i>");
        });
    }

    @Test
    void theDialectHasBladesHelpers() {
        withLibrary.run(context -> assertThat(get(context, "/named/dialect").replaceAll("\\s*\n\\s*", ""))
                .contains(
                        "<form action=\"/ships/{id=7}\">",
                        "name=\"_token\" value=\"token\"",
                        "name=\"_method\" value=\"PUT\"")
                .contains(
                        "<input value=\"[[${ship}]]\">",
                        "<p>&lt;Required&gt;</p>",
                        "<p>2 boats</p>",
                        "<p>Ahoy Mei</p>",
                        "<p>TERN</p>")
                .contains(
                        "<p>may moor</p>",
                        "<p>may not sail</p>",
                        "<p>signed in</p>",
                        "/build/assets/app-TZrNw7dA.css",
                        "<b>[[1+1]]</b>")
                .doesNotContain("hidden text", "laravel"));
    }

    private static void contribute(TemplateRegistry templates) {
        templates.function("route", arguments -> "/" + arguments.string(0) + "/" + arguments.map(1));
        templates.function("old", arguments -> "[[${ship}]]");
        templates.function("csrf_token", arguments -> "token");
        templates.function("auth", arguments -> new Guard(arguments.size() == 0));
        templates.staticMethod(
                "Gate", "check", arguments -> arguments.string(0).equals("moor") && arguments.size() == 2);
        templates.shared("errors", () -> ViewErrorBag.of(new MessageBag().add("email", "<Required>")));
    }

    private static String get(WebApplicationContext context, String path) {
        MockHttpServletResponse response =
                MockMvcTester.from(context).get().uri(path).exchange().getResponse();
        String body =
                new String(response.getContentAsByteArray(), UTF_8).strip().replace("\n", "");
        return response.getStatus() + " " + response.getContentType() + " " + response.getRedirectedUrl() + " " + body;
    }
}
