package io.github.laravelspring.httpclient;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.Str;
import java.net.URI;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpHeaders;

/** One attempt: a request and its redirects. */
record Exchange(
        ClientTransport.Limits limits,
        int maxRedirects,
        @Nullable ClientMiddleware authentication) {

    /** Any other header may be a credential, whatever its name. */
    private static final List<String> HARMLESS = List.of(
            HttpHeaders.ACCEPT,
            HttpHeaders.ACCEPT_LANGUAGE,
            HttpHeaders.USER_AGENT,
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.RANGE);

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    ClientResponse send(ClientRequest first) {
        ClientRequest request = first;
        for (int redirects = 0; ; redirects++) {
            ClientResponse response = authentication != null && isSameOrigin(first.uri(), request.uri())
                    ? authentication.handle(request, this::transmit)
                    : transmit(request);
            URI target = redirects < maxRedirects ? targetOf(request, response) : null;
            if (target == null) {
                return response;
            }
            request = redirected(request, response.status(), target);
        }
    }

    private ClientResponse transmit(ClientRequest request) {
        ApplicationEventPublisher events = App.current().context();
        events.publishEvent(new RequestSending(request));
        try {
            ClientResponse response = Facade.root(ClientTransport.class).send(request, limits);
            events.publishEvent(new ResponseReceived(request, response));
            return response;
        } catch (ConnectionException failure) {
            events.publishEvent(new ConnectionFailed(request, failure));
            throw failure;
        }
    }

    private static @Nullable URI targetOf(ClientRequest request, ClientResponse response) {
        String location = response.header(HttpHeaders.LOCATION);
        if (location == null || !REDIRECTS.contains(response.status())) {
            return null;
        }
        try {
            URI target = location.startsWith("?")
                    ? RequestDraft.lenientUri(Str.before(request.url(), "?") + location)
                    : request.uri().resolve(RequestDraft.lenientUri(location));
            return RequestDraft.isWeb(target) ? target : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    private static ClientRequest redirected(ClientRequest request, int status, URI target) {
        HttpHeaders headers = HttpHeaders.copyOf(request.headers());
        if (!isSameOrigin(request.uri(), target)) {
            request.headers().headerNames().stream()
                    .filter(name -> HARMLESS.stream().noneMatch(name::equalsIgnoreCase))
                    .forEach(headers::remove);
        }
        if (status >= 307 || request.method().equals("HEAD")) {
            return new ClientRequest(request.method(), target, headers, request.content(), request.data());
        }
        headers.remove(HttpHeaders.CONTENT_TYPE);
        return new ClientRequest("GET", target, headers, null, null);
    }

    private static boolean isSameOrigin(URI first, URI second) {
        return first.getScheme().equalsIgnoreCase(second.getScheme())
                && first.getHost().equalsIgnoreCase(second.getHost())
                && first.getPort() == second.getPort();
    }
}
