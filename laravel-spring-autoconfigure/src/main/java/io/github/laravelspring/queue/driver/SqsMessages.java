package io.github.laravelspring.queue.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.internal.PayloadJson;
import io.github.laravelspring.support.internal.Digests;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import software.amazon.awssdk.services.sqs.model.MessageAttributeValue;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;

/** Fits payloads to what SQS takes. */
final class SqsMessages {

    /** The attribute with the attempts that were used before the message was sent. */
    static final String ATTEMPTS = "attempts";

    /** The attribute with the end of a delay that SQS cannot keep itself, in epoch milliseconds. */
    static final String DUE = "due";

    static final int MAX_BATCH = 10;

    private static final Duration MAX_DELAY = Duration.ofMinutes(15);
    private static final int ATTRIBUTE_BYTES = 100;
    private static final int MAX_MESSAGE_BYTES = 1_048_576;

    /** What every region and stand-in takes in one request. */
    private static final int MAX_BATCH_BYTES = 262_144;

    private static final Pattern GROUP = Pattern.compile("[!-~]{1,128}");
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private SqsMessages() {}

    /** Throws before anything is sent if a payload cannot be. */
    static List<List<SendMessageBatchRequestEntry>> batches(
            List<String> payloads, boolean fifo, int attempts, Duration delay, Clock clock) {
        List<List<SendMessageBatchRequestEntry>> batches = new ArrayList<>();
        int filled = 0;
        for (String payload : payloads) {
            String body = bodyOf(payload);
            int size = sizeOf(body);
            if (batches.isEmpty()
                    || batches.get(batches.size() - 1).size() == MAX_BATCH
                    || filled + size > MAX_BATCH_BYTES) {
                batches.add(new ArrayList<>());
                filled = 0;
            }
            String id = UUID.randomUUID().toString();
            SendMessageBatchRequestEntry.Builder entry =
                    SendMessageBatchRequestEntry.builder().id(id).messageBody(body);
            Map<String, MessageAttributeValue> attributes = new HashMap<>(Map.of(ATTEMPTS, number(attempts)));
            if (delay.compareTo(fifo ? Duration.ZERO : MAX_DELAY) > 0) {
                attributes.put(DUE, number(clock.millis() + delay.toMillis()));
            }
            if (fifo) {
                entry.messageGroupId(groupOf(payload)).messageDeduplicationId(id);
            } else if (!delay.isZero()) {
                entry.delaySeconds(seconds(delay, MAX_DELAY));
            }
            batches.get(batches.size() - 1)
                    .add(entry.messageAttributes(attributes).build());
            filled += size;
        }
        return batches;
    }

    /** Rounded up, and at most the limit. */
    static int seconds(Duration time, Duration limit) {
        return (int) Math.max(0, Math.min(time.plusMillis(999).toSeconds(), limit.toSeconds()));
    }

    /** In JSON, the characters that SQS refuses can stand only inside strings, where an escape means the same. */
    private static String bodyOf(String payload) {
        return FORBIDDEN
                .matcher(payload)
                .replaceAll(match ->
                        "\\\\u" + HexFormat.of().toHexDigits(match.group().charAt(0)));
    }

    private static int sizeOf(String body) {
        int size = body.getBytes(UTF_8).length + ATTRIBUTE_BYTES;
        if (size > MAX_MESSAGE_BYTES) {
            throw new InvalidPayloadException("A job of " + size + " bytes is over SQS's limit of 1 MiB.");
        }
        return size;
    }

    private static String groupOf(String payload) {
        try {
            String group = requireNonNullElse(PayloadJson.read(payload).rules().messageGroup(), "default");
            return GROUP.matcher(group).matches() ? group : Digests.hex("SHA-256", group);
        } catch (InvalidPayloadException unreadable) {
            return "default";
        }
    }

    private static MessageAttributeValue number(long value) {
        return MessageAttributeValue.builder()
                .dataType("Number")
                .stringValue(Long.toString(value))
                .build();
    }
}
