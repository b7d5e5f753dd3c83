package io.github.laravelspring.http.middleware;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.autoconfigure.LaravelHttpProperties;
import io.github.laravelspring.support.Str;
import java.util.List;

/** Global: refuses a request whose host is not among {@code laravel.http.trusted-hosts}, if any are listed. */
public final class TrustHosts implements Middleware {

    private final List<String> hosts;

    TrustHosts(LaravelHttpProperties properties) {
        this.hosts = properties.trustedHosts().stream().map(Str::lower).toList();
    }

    @Override
    public Response handle(Request request, Next next) {
        if (!hosts.isEmpty() && !Str.is(hosts, request.host())) {
            throw new HttpException(400, "The application does not serve this host.");
        }
        return next.handle(request);
    }
}
