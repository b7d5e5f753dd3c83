package io.github.laravelspring.http.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.database.QueryExecuted;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.web.context.request.RequestContextHolder;

/** The page that explains a fault in debug mode. Secrets of the request are masked wherever they appear on it. */
public final class DebugPage {

    private static final ScopeKey<List<QueryExecuted>> QUERIES = ScopeKey.isolated("queries");
    private static final String MASK = "********";
    private static final int MAX_QUERIES = 100;
    private static final int MAX_CAUSES = 10;
    private static final int MAX_TEXT = 2000;
    private static final int CONTEXT_LINES = 6;

    private final Application application;
    private final Request request;
    private final Throwable exception;
    private final Set<String> secrets = new HashSet<>();
    private final Map<String, String> input;

    DebugPage(Application application, Request request, Throwable exception) {
        this.application = application;
        this.request = request;
        this.exception = exception;
        this.input = masked(readableInput());
    }

    /** Keeps a statement of the current request, in case that it fails. */
    public static void record(Application application, QueryExecuted query) {
        if (RequestContextHolder.getRequestAttributes() != null
                && !application.scope().isRoot()) {
            List<QueryExecuted> queries = application.scope().computeIfAbsent(QUERIES, CopyOnWriteArrayList::new);
            if (queries.size() < MAX_QUERIES) {
                queries.add(query);
            }
        }
    }

    String render() {
        Map<String, Object> data = new HashMap<>();
        data.put("headers", masked(headers()));
        data.put("input", input);
        data.put("causes", causes().stream().map(this::describe).toList());
        data.put("source", source());
        data.put("line", request.method() + " " + request.url());
        data.put(
                "action",
                Optional.ofNullable(request.route())
                        .map(RouteDefinition::getActionName)
                        .orElse(""));
        data.put(
                "queries",
                Objects.requireNonNullElse(application.scope().get(QUERIES), List.<QueryExecuted>of()).stream()
                        .map(query -> Map.of(
                                "sql",
                                withoutSecrets(query.sql()),
                                "milliseconds",
                                query.time().toNanos() / 1e6))
                        .toList());
        return View.make("errors::debug", data).render();
    }

    String message(Throwable cause) {
        return withoutSecrets(Objects.toString(cause.getMessage(), ""));
    }

    private Map<String, ?> readableInput() {
        try {
            return Arr.dot(request.input());
        } catch (HttpException malformed) {
            return Map.of();
        }
    }

    private Map<String, ?> headers() {
        return Collections.list(request.servletRequest().getHeaderNames()).stream()
                .collect(Collectors.toMap(
                        name -> name, name -> request.header(name, ""), (first, second) -> first, TreeMap::new));
    }

    private Map<String, String> masked(Map<String, ?> values) {
        Map<String, String> shown = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            String text = String.valueOf(value);
            if (Secrets.isSensitive(name) && value != null && !text.isEmpty()) {
                secrets.add(text);
            }
            shown.put(name, Secrets.isSensitive(name) ? MASK : Str.limit(text, MAX_TEXT));
        });
        return shown;
    }

    private String withoutSecrets(String text) {
        return secrets.stream().reduce(text, (masked, secret) -> masked.replace(secret, MASK));
    }

    private List<Throwable> causes() {
        return Stream.iterate(exception, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
    }

    private Map<String, Object> describe(Throwable cause) {
        List<Map<String, Object>> frames = Arrays.stream(cause.getStackTrace())
                .map(frame -> Map.<String, Object>of("text", frame.toString(), "own", isOwn(frame)))
                .toList();
        return Map.of("type", cause.getClass().getName(), "message", message(cause), "frames", frames);
    }

    private boolean isOwn(StackTraceElement frame) {
        return application.packages().stream()
                .anyMatch(name -> frame.getClassName().startsWith(name + "."));
    }

    /** The lines around the innermost frame of the application's own whose source is at hand. */
    private Map<String, Object> source() {
        for (StackTraceElement frame :
                NestedExceptionUtils.getMostSpecificCause(exception).getStackTrace()) {
            String file = Str.beforeLast(frame.getClassName(), ".").replace('.', '/') + "/" + frame.getFileName();
            Optional<Path> path = Stream.of("src/main/java/", "src/main/kotlin/", "src/test/java/")
                    .map(root -> application.basePath(root + file))
                    .filter(Files::isRegularFile)
                    .findFirst();
            if (isOwn(frame) && path.isPresent()) {
                return Map.of(
                        "file",
                        file,
                        "line",
                        frame.getLineNumber(),
                        "lines",
                        linesAround(path.get(), frame.getLineNumber()));
            }
        }
        return Map.of();
    }

    private static Map<Integer, String> linesAround(Path file, int line) {
        try {
            List<String> lines =
                    new String(Files.readAllBytes(file), UTF_8).lines().toList();
            Map<Integer, String> around = new TreeMap<>();
            for (int number = Math.max(1, line - CONTEXT_LINES);
                    number <= Math.min(lines.size(), line + CONTEXT_LINES);
                    number++) {
                around.put(number, lines.get(number - 1));
            }
            return around;
        } catch (IOException unreadable) {
            return Map.of();
        }
    }
}
