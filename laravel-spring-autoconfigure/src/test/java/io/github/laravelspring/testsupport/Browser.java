package io.github.laravelspring.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockCookie;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a running application over loopback. It keeps cookies, sends the CSRF cookie back as a header, and follows no redirect. */
public final class Browser {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final Map<String, String> cookies;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final String root;

    public Browser(ApplicationContext context) {
        this(context, new ConcurrentHashMap<>());
    }

    public Browser(ApplicationContext context, Map<String, String> cookies) {
        this.root = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
        this.cookies = cookies;
    }

    public String root() {
        return root;
    }

    public Browser header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public Browser wantingJson() {
        return header("Accept", "application/json");
    }

    public Page get(String path) {
        return send("GET", path, "");
    }

    public Page post(String path, String form) {
        return send("POST", path, form);
    }

    public Page postJson(String path, String json) {
        return wantingJson().header("Content-Type", "application/json").post(path, json);
    }

    public Page send(String method, String path, String body) {
        return send(method, path, body.getBytes(UTF_8));
    }

    public Page send(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(path.startsWith("http") ? path : root + path))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (body.length > 0) {
            request.setHeader("Content-Type", "application/x-www-form-urlencoded");
        }
        if (cookies.containsKey("XSRF-TOKEN")) {
            request.setHeader("X-XSRF-TOKEN", URLDecoder.decode(cookies.get("XSRF-TOKEN"), UTF_8));
        }
        if (!cookies.isEmpty()) {
            request.setHeader(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        headers.forEach(request::setHeader);
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        response.headers().allValues("Set-Cookie").stream()
                .map(MockCookie::parse)
                .forEach(cookie -> cookies.compute(
                        cookie.getName(), (name, earlier) -> cookie.getMaxAge() == 0 ? null : cookie.getValue()));
        return new Page(response.statusCode(), response.body(), response.headers());
    }

    public record Page(int status, String body, HttpHeaders headers) {

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        /** The redirect's target without the root. */
        public String location() {
            return String.valueOf(header("Location")).replaceFirst("^http://127\\.0\\.0\\.1:\\d+", "");
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }
    }
}
