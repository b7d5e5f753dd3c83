package io.github.laravelspring.httpclient;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Digests;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** Answers a Digest challenge as RFC 7616 has it, with MD5 or SHA-256. */
final class DigestAuthentication implements ClientMiddleware {

    private static final Pattern PARAMETER = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|([^,\\s]*))");
    private static final String FIRST_USE = "00000001";

    private final String user;
    private final String password;

    DigestAuthentication(String user, String password) {
        this.user = user;
        this.password = password;
    }

    @Override
    public ClientResponse handle(ClientRequest request, Function<ClientRequest, ClientResponse> next) {
        ClientResponse response = next.apply(request);
        return response.headers().getOrEmpty(HttpHeaders.WWW_AUTHENTICATE).stream()
                .filter(challenge -> response.unauthorized() && StringUtils.startsWithIgnoreCase(challenge, "Digest "))
                .map(DigestAuthentication::parametersOf)
                .filter(challenge -> challenge.getOrDefault("algorithm", "MD5").matches("(?i)MD5|SHA-256"))
                .findFirst()
                .map(challenge -> next.apply(request.withHeader(HttpHeaders.AUTHORIZATION, answer(request, challenge))))
                .orElse(response);
    }

    private String answer(ClientRequest request, Map<String, String> challenge) {
        String algorithm = challenge.getOrDefault("algorithm", "MD5");
        String realm = challenge.getOrDefault("realm", "");
        String nonce = challenge.getOrDefault("nonce", "");
        String target = Str.start(request.uri().getRawPath(), "/")
                + (request.uri().getRawQuery() == null
                        ? ""
                        : "?" + request.uri().getRawQuery());
        String clientNonce = Str.random();
        boolean qualified = challenge.containsKey("qop");
        String proof = Digests.hex(
                algorithm,
                String.join(
                        ":",
                        Digests.hex(algorithm, String.join(":", user, realm, password)),
                        qualified ? String.join(":", nonce, FIRST_USE, clientNonce, "auth") : nonce,
                        Digests.hex(algorithm, request.method() + ":" + target)));
        return "Digest username=\"%s\", realm=\"%s\", nonce=\"%s\", uri=\"%s\", algorithm=%s, response=\"%s\""
                        .formatted(user.replaceAll("[\"\\\\]", "\\\\$0"), realm, nonce, target, algorithm, proof)
                + (qualified ? ", qop=auth, nc=" + FIRST_USE + ", cnonce=\"" + clientNonce + "\"" : "")
                + (challenge.containsKey("opaque") ? ", opaque=\"" + challenge.get("opaque") + "\"" : "");
    }

    private static Map<String, String> parametersOf(String challenge) {
        Map<String, String> parameters = new HashMap<>();
        PARAMETER
                .matcher(challenge)
                .results()
                .forEach(found -> parameters.putIfAbsent(
                        Str.lower(found.group(1)), Objects.requireNonNullElse(found.group(2), found.group(3))));
        return parameters;
    }
}
