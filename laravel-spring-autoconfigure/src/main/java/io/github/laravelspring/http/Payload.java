package io.github.laravelspring.http;

import java.nio.charset.StandardCharsets;
import org.springframework.core.io.Resource;
import org.springframework.http.StreamingHttpOutputMessage;

/** A response's body. */
sealed interface Payload {

    static Payload of(String text) {
        return new Bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Bytes(byte[] content) implements Payload {}

    record Stored(Resource resource) implements Payload {}

    record Streamed(StreamingHttpOutputMessage.Body writer) implements Payload {}
}
