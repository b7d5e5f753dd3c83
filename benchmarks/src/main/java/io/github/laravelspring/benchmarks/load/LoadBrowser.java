package io.github.laravelspring.benchmarks.load;

import io.github.laravelspring.support.Str;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.LongAdder;
import org.springframework.util.Assert;

/** A browser with a session of its own, which throws at any page that lacks what it expects. */
final class LoadBrowser {

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final String root;
    private final LongAdder answers;
    private String token = "";
    private String address = "192.0.2.1";

    LoadBrowser(String root, LongAdder answers) {
        this.root = root;
        this.answers = answers;
    }

    /** Claims another address, as the forms are throttled by it. */
    void move() {
        address = "198.51.100." + ThreadLocalRandom.current().nextInt(1, 255);
    }

    String get(String path, String expected) {
        return send(request(path), expected);
    }

    void post(String path, String form, String expected) {
        send(
                request(path)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form + "&_token=" + token)),
                expected);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(root + path))
                .timeout(Duration.ofMinutes(1))
                .headers("Accept", "text/html", "X-Forwarded-For", address);
    }

    private String send(HttpRequest.Builder request, String expected) {
        HttpResponse<String> page = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        answers.add(page.previousResponse().isPresent() ? 2 : 1);
        Assert.state(
                page.statusCode() == 200 && page.body().contains(expected),
                () -> page.uri() + " answered " + page.statusCode() + " without \"" + expected + "\"");
        if (page.body().contains("name=\"_token\"")) {
            token = Str.betweenFirst(page.body(), "name=\"_token\" value=\"", "\"");
        }
        return page.body();
    }
}
