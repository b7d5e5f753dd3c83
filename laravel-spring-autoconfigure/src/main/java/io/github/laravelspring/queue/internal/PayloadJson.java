package io.github.laravelspring.queue.internal;

import io.github.laravelspring.queue.InvalidPayloadException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Turns payloads into text and back. Fields that it does not know are ignored. */
public final class PayloadJson {

    /** In characters. It is the least of what MariaDB and RabbitMQ accept in bytes by default. */
    static final int MAX_LENGTH = 16_000_000;

    private static final int MAX_UUID_LENGTH = 64;

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private PayloadJson() {}

    public static String write(JobPayload payload) {
        String text = MAPPER.writeValueAsString(payload);
        if (text.length() > MAX_LENGTH) {
            throw new InvalidPayloadException(
                    "%s is too large to queue: it takes %d characters, of at most %d. Pass it a key or a path."
                            .formatted(payload.displayName(), text.length(), MAX_LENGTH));
        }
        return text;
    }

    public static JobPayload read(String text) {
        JobPayload payload;
        try {
            payload = MAPPER.readValue(text, JobPayload.class);
        } catch (JacksonException malformed) {
            throw new InvalidPayloadException("The payload is not the JSON of a job.", malformed);
        }
        if (payload == null || payload.v() == 0) {
            throw new InvalidPayloadException("The payload has no format version, so another program wrote it."
                    + " If that is a Laravel app, set laravel.shared-with-php.");
        }
        if (payload.v() != JobPayload.VERSION) {
            throw new InvalidPayloadException(
                    "The payload has format version " + payload.v() + ", which needs a newer release.");
        }
        if (!isComplete(payload) || !payload.chain().stream().allMatch(link -> isComplete(link.payload()))) {
            throw new InvalidPayloadException("The payload lacks a valid uuid, displayName or command.");
        }
        return payload;
    }

    /** The payload, or a stand-in if it cannot be read. */
    public static JobPayload readLeniently(String text) {
        try {
            return read(text);
        } catch (InvalidPayloadException unreadable) {
            return JobPayload.unreadable(text);
        }
    }

    private static boolean isComplete(@Nullable JobPayload payload) {
        return payload != null
                && payload.uuid() != null
                && payload.uuid().length() <= MAX_UUID_LENGTH
                && payload.displayName() != null
                && payload.command() != null;
    }
}
