package io.github.laravelspring.routing.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.http.internal.UrlCoding;
import io.github.laravelspring.routing.ControllerAction;
import io.github.laravelspring.routing.UrlGenerationException;
import io.github.laravelspring.routing.UrlGenerator;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** Makes URLs from the route table. */
public final class DefaultUrlGenerator implements UrlGenerator {

    private static final Pattern FULL_URL = Pattern.compile("#|//|(mailto|tel|sms):|[a-zA-Z][a-zA-Z\\d+.-]*://");
    private static final Pattern WEB_URL =
            Pattern.compile("(?i)(https?)://([\\w.-]+|\\[[\\da-f:.]+])(:\\d+)?(?=[/?#]|$)");
    private static final ScopeKey<Map<String, ?>> DEFAULTS = ScopeKey.named("URL defaults");

    private final Application application;
    private final Supplier<RouteTable> table;
    private final LaravelAppProperties properties;
    private final UrlSigner signer;
    private volatile Map<String, ?> applicationDefaults = Map.of();
    private volatile @Nullable String forcedScheme;
    private volatile @Nullable String forcedRoot;

    public DefaultUrlGenerator(Application application, Supplier<RouteTable> table, LaravelAppProperties properties) {
        this.application = application;
        this.table = table;
        this.properties = properties;
        this.signer = new UrlSigner(application);
    }

    @Override
    public String to(String path, Object... segments) {
        return join(root(), path, segments);
    }

    @Override
    public String secure(String path, Object... segments) {
        return join(withScheme(root(), "https"), path, segments);
    }

    @Override
    public String asset(String path) {
        return join(StringUtils.hasText(properties.assetUrl()) ? Str.rtrim(properties.assetUrl(), "/") : root(), path);
    }

    @Override
    public String current() {
        Request request = ServletBackedRequest.find();
        return request == null || request.path().equals("/") ? root() : root() + "/" + request.path();
    }

    @Override
    public String full() {
        Request request = ServletBackedRequest.find();
        return request == null ? root() : request.fullUrl();
    }

    @Override
    public String previous(String fallback) {
        Request request = ServletBackedRequest.find();
        String referrer = request == null ? "" : request.header(HttpHeaders.REFERER, "");
        if (isOwn(referrer)) {
            return referrer;
        }
        if (referrer.matches("/(?![/\\\\]).*")) {
            return to(referrer);
        }
        return request != null
                        && request.hasSession()
                        && request.session().get("_previous.url") instanceof String url
                        && isOwn(url)
                ? url
                : to(fallback);
    }

    @Override
    public boolean isOwn(String url) {
        String host = hostOf(url);
        return !host.isEmpty()
                && (host.equals(hostOf(requestRoot()))
                        || host.equals(hostOf(root()))
                        || host.equals(hostOf(properties.url())));
    }

    @Override
    public String route(String name, @Nullable Object... parameters) {
        return absolute(fill(name, parameters));
    }

    @Override
    public String relativeRoute(String name, @Nullable Object... parameters) {
        return basePath() + relative(fill(name, parameters));
    }

    @Override
    public String action(Class<?> controller, String method, @Nullable Object... parameters) {
        ControllerAction action = new ControllerAction(controller, method);
        CompiledRoute route = table.get().routes().stream()
                .filter(candidate -> candidate.defined().action().equals(action))
                .findFirst()
                .orElseThrow(() -> new UrlGenerationException("No route leads to " + action + "."));
        return absolute(new RouteUrl(route, parameters, currentDefaults()));
    }

    @Override
    public String signedRoute(String name, @Nullable Object... parameters) {
        return signer.sign(fill(name, parameters), null, this::absolute);
    }

    @Override
    public String temporarySignedRoute(String name, Duration lifetime, @Nullable Object... parameters) {
        return temporarySignedRoute(name, application.clock().instant().plus(lifetime), parameters);
    }

    @Override
    public String temporarySignedRoute(String name, Instant expiry, @Nullable Object... parameters) {
        return signer.sign(fill(name, parameters), expiry, this::absolute);
    }

    @Override
    public String relativeSignedRoute(String name, @Nullable Instant expiry, @Nullable Object... parameters) {
        return basePath() + signer.sign(fill(name, parameters), expiry, DefaultUrlGenerator::relative);
    }

    /** A proxy that ends TLS passes an HTTPS link on as plain HTTP, so that reading is tried too where HTTPS is in use. */
    @Override
    public boolean hasValidSignature(Request request, boolean absolute, List<String> ignored) {
        if (!absolute) {
            return signer.verifies(request, List.of(Str.start(request.path(), "/")), ignored);
        }
        boolean behindTls = root().startsWith("https:")
                || properties.url().startsWith("https:")
                || "https".equals(request.header("X-Forwarded-Proto"));
        List<String> addresses =
                behindTls ? List.of(request.url(), withScheme(request.url(), "https")) : List.of(request.url());
        return signer.verifies(request, addresses, ignored);
    }

    @Override
    public void defaults(Map<String, ?> parameters) {
        Map<String, @Nullable Object> merged = new HashMap<>(currentDefaults());
        merged.putAll(parameters);
        if (application.scope().isRoot()) {
            applicationDefaults = merged;
        } else {
            application.scope().put(DEFAULTS, merged);
        }
    }

    @Override
    public void forceScheme(String scheme) {
        forcedScheme = scheme;
    }

    @Override
    public void forceRootUrl(String root) {
        forcedRoot = Str.rtrim(root, "/");
    }

    private Map<String, ?> currentDefaults() {
        Map<String, ?> scoped = application.scope().get(DEFAULTS);
        return scoped == null ? applicationDefaults : scoped;
    }

    private RouteUrl fill(String name, @Nullable Object[] parameters) {
        CompiledRoute route = table.get().named(name);
        if (route == null) {
            throw new UrlGenerationException(
                    "No route is named \"" + name + "\"; \"artisan route:list\" shows the names.");
        }
        return new RouteUrl(route, parameters, currentDefaults());
    }

    private String absolute(RouteUrl url) {
        String host = url.host();
        String root = host == null
                ? root()
                : WEB_URL.matcher(root()).replaceFirst("$1://" + Matcher.quoteReplacement(host) + "$3");
        return root + url.path() + url.queryString();
    }

    private static String relative(RouteUrl url) {
        return Str.start(url.path(), "/") + url.queryString();
    }

    private String basePath() {
        return WEB_URL.matcher(root()).replaceFirst("");
    }

    private String root() {
        String root = Objects.requireNonNullElseGet(forcedRoot, this::requestRoot);
        String scheme = forcedScheme;
        return scheme == null ? root : withScheme(root, scheme);
    }

    private String requestRoot() {
        Request request = ServletBackedRequest.find();
        return request == null ? Str.rtrim(properties.url(), "/") : request.root();
    }

    private static String join(String root, String path, Object... segments) {
        if (FULL_URL.matcher(path).lookingAt()) {
            return path;
        }
        String bare = Str.before(path, "?");
        String tail = Arrays.stream(segments)
                .map(segment -> UrlCoding.encode(RouteValues.text(segment, null)))
                .collect(Collectors.joining("/"));
        return Str.rtrim(root + "/" + RouteAttributes.joinPaths(bare, tail), "/") + path.substring(bare.length());
    }

    private static String withScheme(String url, String scheme) {
        return scheme + "://" + Str.after(url, "://");
    }

    /** Empty for anything but a plain web URL, so that user info and backslashes cannot disguise another host. */
    private static String hostOf(String url) {
        Matcher matcher = WEB_URL.matcher(url);
        return matcher.lookingAt() ? Str.lower(matcher.group(2)) : "";
    }
}
