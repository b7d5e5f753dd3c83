package io.github.laravelspring.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.auth.autoconfigure.LaravelAuthAutoConfiguration;
import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.encryption.autoconfigure.LaravelEncryptionAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.hashing.autoconfigure.LaravelHashingAutoConfiguration;
import io.github.laravelspring.http.autoconfigure.LaravelHttpAutoConfiguration;
import io.github.laravelspring.log.autoconfigure.LaravelLogAutoConfiguration;
import io.github.laravelspring.ratelimit.autoconfigure.LaravelRateLimitAutoConfiguration;
import io.github.laravelspring.routing.autoconfigure.LaravelRoutingAutoConfiguration;
import io.github.laravelspring.session.autoconfigure.LaravelSessionAutoConfiguration;
import io.github.laravelspring.storage.autoconfigure.LaravelStorageAutoConfiguration;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.validation.autoconfigure.LaravelValidationAutoConfiguration;
import io.github.laravelspring.view.autoconfigure.LaravelViewAutoConfiguration;
import jakarta.servlet.http.Cookie;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.HttpEncodingAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.MultipartAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;
import tools.jackson.databind.JsonNode;

/** Starts a web application with the library's HTTP components and without a database. */
public final class WebApp {

    public static final String KEY = "base64:EFAbadYniAQ2lhn8guwydiF5XgnTsnY5+WhyAuBXyeU=";

    private WebApp() {}

    public static WebApplicationContextRunner runner() {
        return new WebApplicationContextRunner().withUserConfiguration(Components.class);
    }

    /** On a real Tomcat. */
    public static ConfigurableApplicationContext start(List<String> properties, Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .sources(Components.class, Server.class)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate",
                        "laravel.app.key=" + KEY,
                        "laravel.hashing.bcrypt.rounds=4",
                        "laravel.view.paths=classpath:http-views/")
                .properties(properties.toArray(String[]::new))
                .run();
    }

    /** A request as the conformance files write it: exactly this URL, these headers and this body. */
    public static RequestBuilder recorded(JsonNode request) {
        Matcher url = Pattern.compile("(https?)://([^/:?]+)(?::(\\d+))?([^?]*)(?:\\?(.*))?", Pattern.DOTALL)
                .matcher(request.get("url").asString());
        assertThat(url.matches()).isTrue();
        return context -> {
            MockHttpServletRequest mock = new MockHttpServletRequest(
                    context,
                    request.path("method").asString("GET"),
                    url.group(4).isEmpty() ? "/" : url.group(4));
            mock.setScheme(url.group(1));
            mock.setSecure(url.group(1).equals("https"));
            mock.setServerName(url.group(2));
            mock.setServerPort(
                    Integer.parseInt(Objects.requireNonNullElse(url.group(3), mock.isSecure() ? "443" : "80")));
            mock.setQueryString(url.group(5));
            request.path("headers").forEachEntry((name, value) -> mock.addHeader(name, value.asString()));
            if (mock.getHeader("Cookie") != null) {
                mock.setCookies(cookiesOf(mock.getHeader("Cookie")));
            }
            mock.setContent(request.path("body").asString("").getBytes(UTF_8));
            return mock;
        };
    }

    private static Cookie[] cookiesOf(String header) {
        return Stream.of(header.split(";\\s*"))
                .map(pair -> new Cookie(Str.before(pair, "="), Str.after(pair, "=")))
                .toArray(Cookie[]::new);
    }

    public static MockMvc mockMvc(WebApplicationContext context) {
        return MockMvcBuilders.webAppContextSetup(context).build();
    }

    @ImportAutoConfiguration({
        JacksonAutoConfiguration.class,
        HttpMessageConvertersAutoConfiguration.class,
        DispatcherServletAutoConfiguration.class,
        WebMvcAutoConfiguration.class,
        LaravelFoundationAutoConfiguration.class,
        LaravelConsoleAutoConfiguration.class,
        LaravelEncryptionAutoConfiguration.class,
        LaravelHashingAutoConfiguration.class,
        LaravelTranslationAutoConfiguration.class,
        LaravelViewAutoConfiguration.class,
        LaravelStorageAutoConfiguration.class,
        LaravelCacheAutoConfiguration.class,
        LaravelRateLimitAutoConfiguration.class,
        LaravelValidationAutoConfiguration.class,
        LaravelHttpAutoConfiguration.class,
        LaravelLogAutoConfiguration.class,
        LaravelSessionAutoConfiguration.class,
        LaravelAuthAutoConfiguration.class,
        LaravelRoutingAutoConfiguration.class
    })
    public static class Components {}

    @ImportAutoConfiguration({
        TomcatServletWebServerAutoConfiguration.class,
        MultipartAutoConfiguration.class,
        ErrorMvcAutoConfiguration.class,
        HttpEncodingAutoConfiguration.class,
        ValidationAutoConfiguration.class,
        TaskExecutionAutoConfiguration.class
    })
    static class Server {}
}
