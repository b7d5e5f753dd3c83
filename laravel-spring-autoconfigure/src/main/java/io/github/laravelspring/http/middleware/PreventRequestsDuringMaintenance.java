package io.github.laravelspring.http.middleware;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.autoconfigure.LaravelHttpProperties;
import io.github.laravelspring.http.internal.CookieWriter;
import io.github.laravelspring.http.internal.MaintenanceMode;
import io.github.laravelspring.http.internal.MaintenanceMode.Notice;
import io.github.laravelspring.http.internal.Secrets;
import io.github.laravelspring.routing.Redirect;
import io.github.laravelspring.support.Str;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Global: answers with 503 between {@code artisan down} and {@code artisan up}. */
public final class PreventRequestsDuringMaintenance implements Middleware {

    private static final String BYPASS_COOKIE = "laravel_maintenance";
    private static final Duration BYPASS_LIFETIME = Duration.ofHours(12);

    private final MaintenanceMode mode;
    private final Clock clock;
    private final String[] except;

    PreventRequestsDuringMaintenance(MaintenanceMode mode, Application application, LaravelHttpProperties properties) {
        this.mode = mode;
        this.clock = application.clock();
        this.except = properties.maintenanceExcept().stream()
                .map(path -> path.equals("/") ? path : Str.trim(path, "/"))
                .toArray(String[]::new);
    }

    @Override
    public Response handle(Request request, Next next) {
        Notice notice = mode.notice().orElse(null);
        if (notice == null || request.is(except) || hasBypass(request, notice.secret())) {
            return next.handle(request);
        }
        if (Secrets.matches(notice.secret(), request.decodedPath())) {
            long expiry = clock.instant().plus(BYPASS_LIFETIME).getEpochSecond();
            String pass = JsonMapper.shared()
                    .writeValueAsString(Map.of("expires_at", expiry, "mac", mac(request.decodedPath(), expiry)));
            return Redirect.to("/")
                    .cookie(
                            BYPASS_COOKIE,
                            Base64.getEncoder().encodeToString(pass.getBytes(StandardCharsets.UTF_8)),
                            BYPASS_LIFETIME);
        }
        String redirect = notice.redirect();
        if (redirect != null && !request.expectsJson()) {
            return Str.trim(redirect, "/").equals(Str.trim(request.path(), "/"))
                    ? next.handle(request)
                    : Redirect.to(redirect);
        }
        Map<String, String> headers = new HashMap<>();
        Optional.ofNullable(notice.retry())
                .ifPresent(seconds -> headers.put(HttpHeaders.RETRY_AFTER, seconds.toString()));
        Optional.ofNullable(notice.refresh()).ifPresent(seconds -> headers.put("Refresh", seconds.toString()));
        throw new HttpException(requireNonNullElse(notice.status(), 503), "", headers);
    }

    private boolean hasBypass(Request request, @Nullable String secret) {
        String cookie = CookieWriter.read(request.servletRequest(), BYPASS_COOKIE);
        if (cookie == null || !StringUtils.hasLength(secret)) {
            return false;
        }
        try {
            JsonNode pass = JsonMapper.shared().readTree(Base64.getDecoder().decode(cookie));
            long expiry = pass.path("expires_at").asLong(0);
            return expiry >= clock.instant().getEpochSecond()
                    && Secrets.matches(mac(secret, expiry), pass.path("mac").asString(""));
        } catch (IllegalArgumentException | JacksonException malformed) {
            return false;
        }
    }

    private static String mac(String secret, long expiry) {
        return Secrets.hmac("HmacSHA256", secret.getBytes(StandardCharsets.UTF_8), Long.toString(expiry));
    }
}
