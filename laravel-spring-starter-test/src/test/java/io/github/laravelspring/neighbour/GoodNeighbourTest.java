package io.github.laravelspring.neighbour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.routing.Router;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.ModelMap;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;

/** A plain Spring MVC application answers the same with the library's auto-configuration as without it. */
class GoodNeighbourTest {

    @TempDir
    Path home;

    @Test
    void answersAreTheSameAndNothingIsStartedOrWritten() throws IOException {
        String ours = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith("io.github.laravelspring."))
                .collect(Collectors.joining(","));
        try (ConfigurableApplicationContext without = start("spring.autoconfigure.exclude=" + ours)) {
            List<String> expected = answers(without);
            Set<String> threadsWithout = threadKinds();
            try (ConfigurableApplicationContext with = start("laravel.app.base-path=" + home)) {
                assertThat(without.getBeanNamesForType(Router.class)).isEmpty();
                assertThat(with.getBeanNamesForType(Router.class)).isNotEmpty();
                assertThat(answers(with)).containsExactlyElementsOf(expected);
                assertThat(threadKinds()).isSubsetOf(threadsWithout);
                assertThat(home).isEmptyDirectory();
            }
        }
    }

    private static ConfigurableApplicationContext start(String property) {
        return new SpringApplicationBuilder(PlainApp.class)
                .bannerMode(Banner.Mode.OFF)
                .properties("server.port=0", "server.address=127.0.0.1", property)
                .run();
    }

    private static Set<String> threadKinds() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(thread -> thread.getName().replaceAll("\\d+", ""))
                .filter(name -> !name.matches("ForkJoin.*|Thread-|HttpClient.*"))
                .collect(Collectors.toSet());
    }

    private static List<String> answers(ApplicationContext app) throws IOException {
        int port = app.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        List<String> answers = new ArrayList<>();
        for (String accept : List.of("text/html", "application/json")) {
            for (String line : List.of(
                    "GET /page",
                    "GET /page/",
                    "HEAD /page",
                    "OPTIONS /page",
                    "DELETE /page",
                    "GET /json",
                    "GET /missing",
                    "GET /fault",
                    "GET /gone",
                    "GET /session",
                    "GET /json?tags[]=a",
                    "GET /redirect",
                    "GET /plain.txt",
                    "POST /form name=+Ada+&_method=PUT",
                    "POST /form name=",
                    "POST /body {\"name\":\"\"}",
                    "POST /body {")) {
                answers.add(line + "\n" + exchange(port, accept, line.split(" ", 3)));
            }
        }
        return answers;
    }

    /** The raw answer, without what differs from run to run. */
    private static String exchange(int port, String accept, String[] request) throws IOException {
        String body = request.length > 2 ? request[2] : "";
        String type = body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded";
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.getOutputStream()
                    .write(
                            "%s %s HTTP/1.0\r\nHost: shop.example\r\nAccept: %s\r\nAccept-Language: zh-TW\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n%s"
                                    .formatted(request[0], request[1], accept, type, body.length(), body)
                                    .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8)
                    .replaceAll(
                            "Date: .*|(?i:JSESSIONID)=\\w+|\"timestamp\":\"[^\"]*\"|<div id='created'>.*?</div>", "");
        }
    }

    record Person(@NotBlank String name) {}

    @EnableAutoConfiguration(exclude = DataSourceAutoConfiguration.class)
    @Controller
    static class PlainApp {

        @GetMapping("/page")
        String page(ModelMap model, Locale locale) {
            model.addAttribute("errors", "its own " + locale);
            return "plain";
        }

        @GetMapping("/json")
        @ResponseBody
        Object json() {
            return List.of(new Person("Ada"), Instant.EPOCH, DayOfWeek.MONDAY);
        }

        @GetMapping("/fault")
        String fault() {
            throw new IllegalStateException();
        }

        @GetMapping("/gone")
        String gone() {
            throw new ResponseStatusException(HttpStatus.GONE);
        }

        @GetMapping("/redirect")
        String redirect() {
            return "redirect:/page";
        }

        @GetMapping("/session")
        @ResponseBody
        String session(HttpSession session, HttpServletResponse response) {
            response.addHeader("Set-Cookie", "theme=dark");
            return Collections.list(session.getAttributeNames()).toString();
        }

        @PostMapping("/form")
        @ResponseBody
        String form(@Valid Person person, BindingResult errors, HttpMethod method) {
            return method + "[" + person.name() + "]"
                    + errors.getAllErrors().stream()
                            .map(ObjectError::getDefaultMessage)
                            .toList();
        }

        @PostMapping("/body")
        @ResponseBody
        Person body(@Valid @RequestBody Person person) {
            return person;
        }
    }
}
