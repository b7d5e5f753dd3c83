package io.github.laravelspring.auth.middleware;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.StatefulGuard;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** {@code auth.basic}, or {@code auth.basic:web,username}: takes HTTP Basic credentials, by default against {@code email}, for one request. */
public final class AuthenticateWithBasicAuth implements ParameterizedMiddleware {

    private static final String SCHEME = "Basic ";

    private final AuthManager guards;

    AuthenticateWithBasicAuth(AuthManager guards) {
        this.guards = guards;
    }

    @Override
    public void verify(List<String> parameters) {
        parameters.stream().limit(1).forEach(guards::guard);
    }

    @Override
    public Response handle(Request request, Next next, List<String> parameters) {
        if (!parameters.isEmpty()) {
            guards.shouldUse(parameters.get(0));
        }
        StatefulGuard guard = guards.stateful();
        String[] given = credentialsOf(request).split(":", 2);
        String field = parameters.size() > 1 ? parameters.get(1) : "email";
        if (guard.check() || (given.length == 2 && guard.once(Map.of(field, given[0], "password", given[1])))) {
            return next.handle(request);
        }
        throw new HttpException(
                401,
                "Invalid credentials.",
                Map.of(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Restricted\", charset=\"UTF-8\""));
    }

    private static String credentialsOf(Request request) {
        String header = request.header(HttpHeaders.AUTHORIZATION, "");
        try {
            return StringUtils.startsWithIgnoreCase(header, SCHEME)
                    ? new String(
                            Base64.getDecoder()
                                    .decode(header.substring(SCHEME.length()).strip()),
                            UTF_8)
                    : "";
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }
}
