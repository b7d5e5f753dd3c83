package io.github.laravelspring.encryption;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A payload: Base64 around a JSON object, whose {@code mac} is hexadecimal and whose other fields are Base64. */
record Envelope(String iv, String value, String mac, String tag) {

    static Envelope parse(String payload) {
        JsonNode json;
        try {
            json = JsonMapper.shared().readTree(decode(payload));
        } catch (JacksonException malformed) {
            throw malformed();
        }
        return new Envelope(
                field(json, "iv"),
                field(json, "value"),
                field(json, "mac"),
                json.hasNonNull("tag") ? field(json, "tag") : "");
    }

    static String encode(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    static byte[] decode(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException malformed) {
            throw malformed();
        }
    }

    static DecryptException malformed() {
        return new DecryptException("The payload is not an encrypted value of this cipher.");
    }

    String toPayload() {
        String json =
                "{\"iv\":\"" + iv + "\",\"value\":\"" + value + "\",\"mac\":\"" + mac + "\",\"tag\":\"" + tag + "\"}";
        return encode(json.getBytes(StandardCharsets.US_ASCII));
    }

    private static String field(JsonNode json, String name) {
        if (!json.path(name).isString()) {
            throw malformed();
        }
        return json.path(name).asString();
    }
}
