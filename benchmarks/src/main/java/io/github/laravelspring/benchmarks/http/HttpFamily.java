package io.github.laravelspring.benchmarks.http;

import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import io.github.laravelspring.benchmarks.Measurement;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/** Laravel routes beside Spring MVC, under wrk. Each side has a JVM of its own. */
public final class HttpFamily implements Family {

    private static final String OUR_JSON = "/api/orders/7";
    private static final String SPRINGS_JSON = "/spring/orders/7";

    private final List<PackagedApp> apps = new ArrayList<>();

    @Override
    public String name() {
        return "http";
    }

    @Override
    public List<Comparison> prepare() {
        PackagedApp api = start("laravel", "--routes=10");
        PackagedApp manyRoutes = start("laravel", "--routes=1000");
        PackagedApp plain = start("plain");
        PackagedApp web = start("laravel", "--routes=10");
        PackagedApp secured = start("secured", "--spring.thymeleaf.enable-spring-el-compiler=true");

        Assert.state(
                Stream.of(api.get(OUR_JSON), manyRoutes.get(OUR_JSON)).allMatch(plain.get(SPRINGS_JSON)::equals),
                "The JSON bodies differ");
        Assert.state(tableOf(web.get("/orders")).equals(tableOf(secured.get("/spring/orders"))), "The pages differ");

        Measurement fewRoutes = api.underLoad(OUR_JSON);
        return List.of(
                new Comparison("http-api", fewRoutes, plain.underLoad(SPRINGS_JSON)),
                new Comparison("http-web", web.underLoad("/orders"), secured.underLoad("/spring/orders")),
                new Comparison("http-routes", manyRoutes.underLoad(OUR_JSON), fewRoutes));
    }

    @Override
    public void close() {
        apps.forEach(PackagedApp::close);
    }

    private PackagedApp start(String name, String... arguments) {
        apps.add(new PackagedApp(name, arguments));
        return apps.get(apps.size() - 1);
    }

    private static String tableOf(String page) {
        Assert.state(
                page.contains("<table>") && page.contains("type=\"hidden\""),
                () -> "The page lacks its table or its token: " + page);
        return Str.between(page, "<table>", "</table>").replaceAll("\\s+", "");
    }
}
