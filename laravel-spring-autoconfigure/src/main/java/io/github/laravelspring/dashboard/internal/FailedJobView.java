package io.github.laravelspring.dashboard.internal;

import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.internal.PayloadJson;
import io.github.laravelspring.support.Str;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A failed job as the pages show it. */
record FailedJobView(FailedJob job) {

    private static final int MAX_SHOWN = 100_000;
    private static final JsonMapper JSON = new JsonMapper();

    public String name() {
        try {
            return Str.limit(PayloadJson.read(job.payload()).displayName(), 200);
        } catch (InvalidPayloadException unreadable) {
            return "Unreadable payload";
        }
    }

    public String cause() {
        return Str.limit(job.exception().lines().findFirst().orElse(""), 200);
    }

    /** Indented, with the job's fields unpacked unless they are encrypted. */
    public String payload() {
        if (job.payload().length() <= MAX_SHOWN && parse(job.payload()) instanceof ObjectNode envelope) {
            if (envelope.path("command").isString()
                    && parse(envelope.get("command").asString()) instanceof ObjectNode fields) {
                envelope.set("command", fields);
            }
            return envelope.toPrettyString();
        }
        return Str.limit(job.payload(), MAX_SHOWN);
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JacksonException malformed) {
            return JSON.missingNode();
        }
    }
}
