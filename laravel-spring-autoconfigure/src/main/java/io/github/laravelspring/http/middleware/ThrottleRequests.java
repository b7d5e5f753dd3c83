package io.github.laravelspring.http.middleware;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.ratelimit.Attempt;
import io.github.laravelspring.ratelimit.Limit;
import io.github.laravelspring.ratelimit.RateLimits;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;

/**
 * {@code throttle:60,1} allows each user or address 60 requests a minute on the route; {@code throttle:uploads} asks a
 * named limiter, whose count all its routes share. Past the limit the answer is 429.
 */
public final class ThrottleRequests implements ParameterizedMiddleware {

    private static final String REMAINING = "X-RateLimit-Remaining";
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private final RateLimits limits;
    private final Clock clock;

    ThrottleRequests(RateLimits limits, Application application) {
        this.limits = limits;
        this.clock = application.clock();
    }

    @Override
    public void verify(List<String> parameters) {
        if (isNamed(parameters)) {
            Assert.isTrue(
                    limits.isDefined(parameters.get(0)),
                    () -> "No rate limiter is named \"" + parameters.get(0) + "\"; add it with RateLimiter.define().");
        } else {
            Assert.isTrue(
                    parameters.size() < 2 || parameters.get(1).matches("[1-9]\\d{0,5}"),
                    "The second parameter is a number of minutes.");
        }
    }

    @Override
    public Response handle(Request request, Next next, List<String> parameters) {
        List<Limit> applying =
                isNamed(parameters) ? limits.limits(parameters.get(0), request) : List.of(inline(request, parameters));
        Map<String, String> tightest = Map.of();
        for (Limit limit :
                applying.stream().filter(limit -> !limit.isUnlimited()).toList()) {
            String key = String.join(
                    "|", String.join(",", parameters), limit.maxAttempts() + "/" + limit.window(), limit.key());
            Attempt attempt = limits.attempt(key, limit.maxAttempts(), limit.window());
            Map<String, String> headers = headers(limit, attempt);
            if (!attempt.allowed()) {
                return limit.respond(request, headers)
                        .map(Response::make)
                        .orElseThrow(() -> new HttpException(429, "Too Many Attempts.", headers));
            }
            tightest = isTighter(headers, tightest.get(REMAINING)) ? headers : tightest;
        }
        Response response = next.handle(request);
        return isTighter(tightest, response.headers().getFirst(REMAINING)) ? response.withHeaders(tightest) : response;
    }

    private static boolean isTighter(Map<String, String> headers, @Nullable String otherRemaining) {
        String remaining = headers.get(REMAINING);
        return remaining != null
                && (otherRemaining == null || Long.parseLong(remaining) < Long.parseLong(otherRemaining));
    }

    private static boolean isNamed(List<String> parameters) {
        return !parameters.isEmpty() && !NUMBER.matcher(parameters.get(0)).matches();
    }

    /** A third parameter names a count that several routes share. */
    private static Limit inline(Request request, List<String> parameters) {
        int attempts = parameters.isEmpty() ? 60 : Integer.parseInt(parameters.get(0));
        Duration window = Duration.ofMinutes(parameters.size() < 2 ? 1 : Integer.parseInt(parameters.get(1)));
        Object user = App.bound(AuthManager.class) ? Auth.id() : null;
        String scope = parameters.size() > 2 ? "" : String.valueOf(request.route());
        return Limit.per(window, attempts).by(scope + (user == null ? "|address " + request.ip() : "|user " + user));
    }

    private Map<String, String> headers(Limit limit, Attempt attempt) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("X-RateLimit-Limit", String.valueOf(limit.maxAttempts()));
        headers.put(REMAINING, String.valueOf(attempt.remaining()));
        if (!attempt.allowed()) {
            long seconds = attempt.availableIn().plusMillis(999).toSeconds();
            headers.put(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
            headers.put("X-RateLimit-Reset", String.valueOf(clock.instant().getEpochSecond() + seconds));
        }
        return headers;
    }
}
