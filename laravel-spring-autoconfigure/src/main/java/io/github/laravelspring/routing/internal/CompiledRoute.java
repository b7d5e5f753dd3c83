package io.github.laravelspring.routing.internal;

import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.support.Str;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A route that is ready to serve. */
public final class CompiledRoute {

    private final DefinedRoute defined;
    private final RouteTarget target;
    private final @Nullable List<MiddlewareLayer> layers;
    private final List<String> parameterNames;
    private final RouteTemplate path;
    private final @Nullable RouteTemplate host;
    private final Pattern pathRegex;
    private final @Nullable Pattern hostRegex;

    /** The layers are null for a plain Spring method, which is known only for its name and URL. */
    CompiledRoute(DefinedRoute defined, RouteTarget target, @Nullable List<MiddlewareLayer> layers) {
        String domain = defined.getDomain();
        this.defined = defined;
        this.target = target;
        this.layers = layers;
        this.parameterNames = defined.parameterNames();
        this.path = RouteTemplate.ofPath(Str.start(defined.uri(), "/"));
        this.host = domain == null ? null : RouteTemplate.ofHost(domain);
        this.pathRegex = path.compile(defined.attributes().constraints);
        this.hostRegex = host == null ? null : host.compile(defined.attributes().constraints);
    }

    public RouteDefinition definition() {
        return defined;
    }

    public RouteTarget target() {
        return target;
    }

    public boolean isLaravelRoute() {
        return layers != null;
    }

    /** The global middleware, then the route's own. */
    public List<MiddlewareLayer> layers() {
        return layers == null ? List.of() : layers;
    }

    public boolean isLiteral() {
        return path.isLiteral();
    }

    /** Whether the route has chosen middleware of its own, and so whether it has a session. */
    public boolean hasMiddleware() {
        return !defined.attributes().middleware.isEmpty();
    }

    DefinedRoute defined() {
        return defined;
    }

    List<String> parameterNames() {
        return parameterNames;
    }

    RouteTemplate path() {
        return path;
    }

    @Nullable
    RouteTemplate host() {
        return host;
    }

    @Nullable
    RouteMatch match(String requestHost, String requestPath) {
        Map<String, String> texts = new LinkedHashMap<>();
        boolean onHost = host == null || hostRegex == null || extract(host, hostRegex.matcher(requestHost), texts);
        if (!onHost || !extract(path, pathRegex.matcher(requestPath), texts)) {
            return null;
        }
        defined.attributes().defaults.forEach(texts::putIfAbsent);
        return new RouteMatch(this, texts);
    }

    private static boolean extract(RouteTemplate template, Matcher matcher, Map<String, String> texts) {
        if (!matcher.matches()) {
            return false;
        }
        for (int index = 0; index < template.variables().size(); index++) {
            String text = matcher.group("p" + index);
            if (StringUtils.hasLength(text)) {
                texts.put(template.variables().get(index).name(), text);
            }
        }
        return true;
    }
}
