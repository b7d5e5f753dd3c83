package io.github.laravelspring.queue.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import io.github.laravelspring.foundation.internal.DynamoDbTable;
import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.support.internal.Digests;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ReturnValue;

/**
 * Failed jobs in a DynamoDB table, under the application's name and their UUID. A payload that would not fit in the item
 * lies in numbered parts under a second partition key.
 */
public final class DynamoDbFailedJobs implements FailedJobs {

    private static final int MAX_TRACE_LENGTH = 25_000;
    private static final int PART_BYTES = 300_000;
    private static final int MAX_UUID_LENGTH = 255;
    private static final String APPLICATION = "application";
    private static final String UUID_KEY = "uuid";
    private static final String PAYLOAD = "payload";
    private static final String PARTS = "parts";

    private final DynamoDbTable table;
    private final String application;
    private final Clock clock;
    private final AtomicLong lastId = new AtomicLong();

    public DynamoDbFailedJobs(DynamoDbTable table, String application, Clock clock) {
        this.table = table;
        this.application = application;
        this.clock = clock;
    }

    @Override
    public void log(String uuid, String connection, String queue, String payload, Throwable exception) {
        Instant now = clock.instant();
        long id = lastId.updateAndGet(last -> Math.max(last + 1, ChronoUnit.MICROS.between(Instant.EPOCH, now)));
        StringWriter trace = new StringWriter();
        exception.printStackTrace(new PrintWriter(trace));
        Map<String, AttributeValue> item = new HashMap<>(keyOf(uuid));
        item.put("id", DynamoDbTable.number(id));
        item.put("connection", fromS(connection));
        item.put("queue", fromS(queue));
        item.put("exception", fromS(StringUtils.truncate(trace.toString(), MAX_TRACE_LENGTH)));
        item.put("failed_at", DynamoDbTable.number(now.getEpochSecond()));
        byte[] bytes = payload.getBytes(UTF_8);
        if (bytes.length <= PART_BYTES) {
            item.put(PAYLOAD, fromS(payload));
        } else {
            item.put(PARTS, DynamoDbTable.number(writeParts(item, bytes)));
        }
        deleteParts(put(item));
    }

    /** DynamoDB orders by UUID, so the keys are read and sorted first. */
    @Override
    public Stream<FailedJob> all() {
        return heads().stream().flatMap(this::read);
    }

    @Override
    public List<FailedJob> latest(long beforeId, int limit) {
        List<Map<String, AttributeValue>> heads = new ArrayList<>(heads());
        Collections.reverse(heads);
        return heads.stream()
                .filter(head -> number(head, "id") < beforeId)
                .limit(limit)
                .flatMap(this::read)
                .toList();
    }

    @Override
    public long count() {
        return heads().size();
    }

    @Override
    public Optional<FailedJob> find(String uuid) {
        return Optional.of(table.read(keyOf(uuid)))
                .filter(item -> item.containsKey("id"))
                .map(item -> new FailedJob(
                        number(item, "id"),
                        text(item, UUID_KEY),
                        text(item, "connection"),
                        text(item, "queue"),
                        item.containsKey(PARTS) ? readParts(item) : text(item, PAYLOAD),
                        text(item, "exception"),
                        Instant.ofEpochSecond(number(item, "failed_at"))));
    }

    @Override
    public boolean forget(FailedJob job) {
        return delete(job.uuid(), job.id());
    }

    @Override
    public int prune(Instant before) {
        int deleted = 0;
        for (Map<String, AttributeValue> head : heads()) {
            if (number(head, "failed_at") < before.getEpochSecond()
                    && delete(text(head, UUID_KEY), number(head, "id"))) {
                deleted++;
            }
        }
        return deleted;
    }

    @Override
    public int flush() {
        return prune(Instant.MAX);
    }

    /** Oldest first. The items of a Laravel application have no id, and are left alone. */
    private List<Map<String, AttributeValue>> heads() {
        return table.call(dynamo -> dynamo
                .queryPaginator(request -> request.tableName(table.name())
                        .consistentRead(true)
                        .keyConditionExpression("#application = :application")
                        .projectionExpression("#uuid, id, failed_at")
                        .expressionAttributeNames(Map.of("#application", APPLICATION, "#uuid", UUID_KEY))
                        .expressionAttributeValues(Map.of(":application", fromS(application))))
                .items()
                .stream()
                .filter(head -> head.containsKey("id"))
                .sorted(Comparator.comparingLong(head -> number(head, "id")))
                .toList());
    }

    private Stream<FailedJob> read(Map<String, AttributeValue> head) {
        return find(text(head, UUID_KEY)).filter(job -> job.id() == number(head, "id")).stream();
    }

    private boolean delete(String uuid, long id) {
        return table.attempt(dynamo -> {
            deleteParts(dynamo.deleteItem(request -> request.tableName(table.name())
                            .key(keyOf(uuid))
                            .conditionExpression("id = :id")
                            .expressionAttributeValues(Map.of(":id", DynamoDbTable.number(id)))
                            .returnValues(ReturnValue.ALL_OLD))
                    .attributes());
            return true;
        });
    }

    /** Gives the item that was replaced. */
    private Map<String, AttributeValue> put(Map<String, AttributeValue> item) {
        return table.call(dynamo -> dynamo.putItem(
                        request -> request.tableName(table.name()).item(item).returnValues(ReturnValue.ALL_OLD)))
                .attributes();
    }

    private int writeParts(Map<String, AttributeValue> item, byte[] payload) {
        int count = 0;
        for (int start = 0; start < payload.length; start += PART_BYTES) {
            byte[] bytes = Arrays.copyOfRange(payload, start, Math.min(payload.length, start + PART_BYTES));
            Map<String, AttributeValue> part = new HashMap<>(partKey(item, count++));
            part.put(PAYLOAD, AttributeValue.fromB(SdkBytes.fromByteArray(bytes)));
            put(part);
        }
        return count;
    }

    private String readParts(Map<String, AttributeValue> item) {
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        for (Map<String, AttributeValue> key : partKeys(item)) {
            AttributeValue part = table.read(key).get(PAYLOAD);
            Assert.state(
                    part != null, () -> "The failed job " + text(item, UUID_KEY) + " was deleted while it was read.");
            payload.writeBytes(part.b().asByteArray());
        }
        return payload.toString(UTF_8);
    }

    private void deleteParts(Map<String, AttributeValue> item) {
        table.deleteAll(partKeys(item));
    }

    private List<Map<String, AttributeValue>> partKeys(Map<String, AttributeValue> item) {
        long count = item.containsKey(PARTS) ? number(item, PARTS) : 0;
        return LongStream.range(0, count)
                .mapToObj(index -> partKey(item, index))
                .toList();
    }

    private Map<String, AttributeValue> partKey(Map<String, AttributeValue> item, long index) {
        return Map.of(
                APPLICATION,
                fromS(application + "#parts"),
                UUID_KEY,
                fromS(text(item, UUID_KEY) + "#" + number(item, "id") + "#" + index));
    }

    /** A sort key has from 1 to 1,024 bytes. */
    private Map<String, AttributeValue> keyOf(String uuid) {
        String legal = uuid.isEmpty() || uuid.length() > MAX_UUID_LENGTH ? Digests.hex("SHA-256", uuid) : uuid;
        return Map.of(APPLICATION, fromS(application), UUID_KEY, fromS(legal));
    }

    private static String text(Map<String, AttributeValue> item, String attribute) {
        return requireNonNull(item.get(attribute), attribute).s();
    }

    private static long number(Map<String, AttributeValue> item, String attribute) {
        return Long.parseLong(requireNonNull(item.get(attribute), attribute).n());
    }
}
