package io.github.laravelspring.routing;

import static io.github.laravelspring.Helpers.abort;
import static io.github.laravelspring.Helpers.abortIf;
import static io.github.laravelspring.Helpers.handler;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.redirect;
import static io.github.laravelspring.Helpers.response;
import static io.github.laravelspring.Helpers.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.view.View;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.ModelMap;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Spring's own extension points and return types, on Laravel routes. */
class SpringMvcIntegrationTest extends OnTomcat {

    private static final int LARGE = 5 << 20;
    private static final List<String> PATTERNS = new CopyOnWriteArrayList<>();

    @Override
    protected List<Class<?>> sources() {
        return List.of(Setup.class, Annotated.class, Plain.class, Advice.class, Greeter.class);
    }

    @Override
    protected List<String> settings() {
        return List.of("spring.web.resources.static-locations=classpath:/conformance/");
    }

    @Test
    void interceptorsRunAndCanAddToTheModel() {
        assertThat(browser.get("/lambda/1").header("X-Handler")).isEqualTo("handle");
        assertThat(browser.get("/page/Ada").body()).contains("Hello Ada intercepted");
        assertThat(browser.get("/spring-view").body()).contains("Hello Bo intercepted");
        assertThat(browser.header("X-Stop", "1").get("/lambda/1").status()).isEqualTo(403);
    }

    @Test
    void aNamedControllerGetsSpringsArgumentsBeansAndParametersByPosition() {
        assertThat(browser.header("X-Tag", "t").get("/mixed/7/x?q=y").body()).isEqualTo("hi 7 x y t custom");
        assertThat(browser.get("/mixed/seven/x?q=y").status()).isEqualTo(404);
    }

    @Test
    void theBodyStaysReadableForSpring() {
        assertThat(browser.post("/form", "name=+Ada+&_method=PUT").body()).isEqualTo(" Ada |Ada|PUT");
        assertThat(browser.postJson("/body", "{\"name\":\"Ada\"}").body()).isEqualTo("Ada");
    }

    @Test
    void beanValidationFailuresGetLaravelsBody() {
        Browser.Page page = browser.postJson("/body", "{\"name\":\"\"}");
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.json().at("/errors/name")).hasSize(1);
    }

    @Test
    void adviceComesFirstExceptItsCatchAllForTheLibrarysExceptions() {
        Browser.Page advised = browser.get("/conflict");
        assertThat(List.of(advised.status(), advised.body())).containsExactly(409, "advised conflict");
        assertThat(advised.header("X-Seen")).isEqualTo("409");
        assertThat(browser.get("/fault").body()).isEqualTo("caught");
        assertThat(browser.get("/plain/abort").status()).isEqualTo(418);
    }

    @Test
    void aPlainControllerUsesResponsesAndFlashData() {
        assertThat(browser.post("/plain/save", "").location()).isEqualTo("/plain/form");
        assertThat(browser.get("/plain/form").body()).contains("status=saved");
        assertThat(browser.get("/plain/form").body()).contains("status=|");
    }

    @Test
    void aPlainPostIsNotSpoofed() {
        assertThat(browser.post("/shared", "_method=DELETE&name=x").body()).isEqualTo("plain x");
    }

    @Test
    void asynchronousAndLargeResponsesPassThrough() {
        Browser.Page later = browser.get("/later");
        assertThat(later.body()).isEqualTo("later");
        assertThat(later.header("X-Seen")).isEqualTo("200");
        assertThat(browser.get("/events").body()).matches("data: ?one\n\n");
        assertThat(browser.get("/large").body()).hasSize(LARGE);
    }

    @Test
    void springRedirectsAndErrorsReachTheMiddleware() {
        Browser.Page redirect = browser.get("/moved");
        assertThat(redirect.header("X-Seen")).isEqualTo("302");
        assertThat(redirect.location()).startsWith("/lambda/1");
        assertThat(browser.get("/gone").header("X-Seen")).isEqualTo("410");
    }

    @Test
    void aCatchAllRouteLeavesOtherMappingsAndStaticFilesAlone() {
        assertThat(browser.get("/README.md").body()).startsWith("#");
        assertThat(browser.get("/plain/form").body()).contains("status=");
        assertThat(browser.get("/old").status()).isEqualTo(302);
        assertThat(browser.get("/missing.md").body()).isEqualTo("any missing.md");
    }

    @Test
    void methodsOfBothKindsShareAPath() {
        assertThat(browser.get("/shared").body()).isEqualTo("any shared");
        Browser.Page refused = browser.send("PATCH", "/shared", "");
        assertThat(refused.status()).isEqualTo(405);
        assertThat(refused.header("Allow")).contains("GET", "POST", "DELETE");
    }

    @Test
    void corsSettingsApply() {
        browser.header("Origin", "https://app.example");
        assertThat(browser.get("/lambda/1").header("Access-Control-Allow-Origin"))
                .isEqualTo("https://app.example");
        assertThat(browser.header("Access-Control-Request-Method", "GET")
                        .send("OPTIONS", "/lambda/1", "")
                        .header("Access-Control-Allow-Methods"))
                .contains("GET");
    }

    @Test
    void metricsGetThePattern() {
        browser.get("/lambda/42");
        await().untilAsserted(() -> assertThat(PATTERNS).contains("/lambda/{id}"));
    }

    record Person(@NotBlank String name) {}

    record Custom(String text) {}

    static class Greeter {
        String greet() {
            return "hi";
        }
    }

    static class Named {

        View page(String name) {
            return view("hello", map("name", name));
        }

        String mixed(
                Greeter greeter,
                long number,
                String word,
                @RequestParam String q,
                @RequestHeader(name = "X-Tag", required = false) String tag,
                Custom custom) {
            return String.join(" ", greeter.greet(), String.valueOf(number), word, q, tag, custom.text());
        }
    }

    static class Seen implements Middleware {
        @Override
        public Response handle(Request request, Next next) {
            Response response = next.handle(request);
            return response.header("X-Seen", String.valueOf(response.status()));
        }
    }

    static class Setup implements Routes, WebMvcConfigurer, HandlerInterceptor, HandlerMethodArgumentResolver {

        @Override
        public void define() {
            Route.get("lambda/{id}", request -> request.routeParameter("id"));
            Route.get("page/{name}", handler(Named::page));
            Route.get("mixed/{first}/{second}", Named.class, "mixed");
            Route.get("conflict", request -> {
                        throw new ConcurrentModificationException();
                    })
                    .middleware(Seen.class);
            Route.get("fault", request -> {
                throw new IOException();
            });
            Route.get("{any}", request -> "any " + request.routeParameter("any"))
                    .where("any", "(?!mixed).*");
        }

        @Bean
        ServerHttpObservationFilter observations() {
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig().observationHandler(new ObservationHandler<ServerRequestObservationContext>() {
                @Override
                public boolean supportsContext(Observation.Context observed) {
                    return observed instanceof ServerRequestObservationContext;
                }

                @Override
                public void onStop(ServerRequestObservationContext observed) {
                    PATTERNS.add(String.valueOf(observed.getPathPattern()));
                }
            });
            return new ServerHttpObservationFilter(registry);
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this);
        }

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(this);
        }

        @Override
        public void addCorsMappings(CorsRegistry registry) {
            registry.addMapping("/lambda/**").allowedOrigins("https://app.example");
        }

        @Override
        public void addViewControllers(ViewControllerRegistry registry) {
            registry.addRedirectViewController("/old", "/new");
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            abortIf(request.getHeader("X-Stop") != null, 403);
            response.setHeader(
                    "X-Handler",
                    handler instanceof HandlerMethod method ? method.getMethod().getName() : "other");
            return true;
        }

        @Override
        public void postHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView view) {
            if (view != null) {
                view.addObject("extra", "intercepted");
            }
        }

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == Custom.class;
        }

        @Override
        public Object resolveArgument(
                MethodParameter parameter,
                ModelAndViewContainer container,
                NativeWebRequest request,
                WebDataBinderFactory binders) {
            return new Custom("custom");
        }
    }

    @Controller
    @WithMiddleware(classes = Seen.class)
    static class Annotated {

        @GetMapping("/spring-view")
        String springView(ModelMap model) {
            model.addAttribute("name", "Bo");
            return "hello";
        }

        @PutMapping("/form")
        @ResponseBody
        String form(@RequestParam String name, Request request, HttpMethod method) {
            return name + "|" + request.input("name") + "|" + method;
        }

        @PostMapping("/body")
        @ResponseBody
        String body(@Valid @RequestBody Person person) {
            return person.name();
        }

        @DeleteMapping("/shared")
        @ResponseBody
        String remove() {
            return "removed";
        }

        @GetMapping("/later")
        @ResponseBody
        Callable<String> later() {
            return () -> "later";
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send("one");
            emitter.complete();
            return emitter;
        }

        @GetMapping("/large")
        @ResponseBody
        String large() {
            return "x".repeat(LARGE);
        }

        @GetMapping("/moved")
        String moved() {
            return "redirect:/lambda/1";
        }

        @GetMapping("/gone")
        void gone(HttpServletResponse response) throws IOException {
            response.sendError(410);
        }
    }

    @RestController
    static class Plain {

        @GetMapping("/plain/abort")
        String refuse() {
            throw abort(418);
        }

        @PostMapping("/plain/save")
        Response save() {
            return redirect("/plain/form").with("status", "saved");
        }

        @GetMapping("/plain/form")
        View form() {
            return view("form");
        }

        @PostMapping("/shared")
        String shared(@RequestParam String name) {
            return "plain " + name;
        }
    }

    @RestControllerAdvice
    static class Advice {

        @ExceptionHandler
        Response conflict(ConcurrentModificationException exception, Request request) {
            return response("advised " + request.path(), 409);
        }

        @ExceptionHandler
        String anything(Exception exception) {
            return "caught";
        }
    }
}
