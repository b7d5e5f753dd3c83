package io.github.laravelspring.routing.middleware;

import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.InvalidSignatureException;
import io.github.laravelspring.routing.UrlGenerator;
import java.util.List;

/** {@code signed}, or {@code signed:relative}: answers with 403 unless the URL is validly signed. Further parameters are query names to ignore. */
public final class ValidateSignature implements ParameterizedMiddleware {

    private final UrlGenerator urls;

    ValidateSignature(UrlGenerator urls) {
        this.urls = urls;
    }

    @Override
    public Response handle(Request request, Next next, List<String> parameters) {
        boolean relative = parameters.indexOf("relative") == 0;
        if (!urls.hasValidSignature(request, !relative, parameters.subList(relative ? 1 : 0, parameters.size()))) {
            throw new InvalidSignatureException();
        }
        return next.handle(request);
    }
}
