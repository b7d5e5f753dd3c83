package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.FluentList;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbException;
import software.amazon.awssdk.services.dynamodb.model.ResourceNotFoundException;
import software.amazon.awssdk.services.dynamodb.model.WriteRequest;

/**
 * What the users of a DynamoDB table have in common.
 *
 * @param schema how the table's key must be made, for the message when the table is missing or has another key
 */
public record DynamoDbTable(Supplier<DynamoDbClient> client, String name, String schema) {

    private static final int BATCH_SIZE = 25;
    private static final int BATCH_ATTEMPTS = 9;

    /** DynamoDB has one error code for all invalid requests, so only the text tells this one. */
    private static final Pattern WRONG_KEY = Pattern.compile(
            "does not match the schema|Missing the key|Type mismatch for key|missed key schema element");

    public <T> T call(Function<DynamoDbClient, T> request) {
        try {
            return request.apply(client.get());
        } catch (ResourceNotFoundException missing) {
            throw new MisconfigurationException(
                    "DynamoDB has no table \"" + name + "\".",
                    "Create it with " + schema + ", or check the region.",
                    missing);
        } catch (DynamoDbException refusal) {
            if (!WRONG_KEY.matcher(String.valueOf(refusal.getMessage())).find()) {
                throw refusal;
            }
            throw new MisconfigurationException(
                    "The DynamoDB table \"" + name + "\" has another key than the driver uses.",
                    "Use a table whose key is exactly " + schema + ".",
                    refusal);
        }
    }

    /** Says whether the request's condition held. */
    public boolean attempt(Function<DynamoDbClient, ?> request) {
        try {
            call(request);
            return true;
        } catch (ConditionalCheckFailedException unmet) {
            return false;
        }
    }

    /** The latest state of an item; empty if there is none. */
    public Map<String, AttributeValue> read(Map<String, AttributeValue> key) {
        return call(dynamo -> dynamo.getItem(
                        request -> request.tableName(name).key(key).consistentRead(true)))
                .item();
    }

    public void deleteAll(List<Map<String, AttributeValue>> keys) {
        for (List<Map<String, AttributeValue>> chunk : FluentList.make(keys).chunk(BATCH_SIZE)) {
            writeBatch(chunk.stream()
                    .map(key -> WriteRequest.builder()
                            .deleteRequest(delete -> delete.key(key))
                            .build())
                    .toList());
        }
    }

    public static AttributeValue number(long value) {
        return AttributeValue.fromN(Long.toString(value));
    }

    /** A throttled table hands part of a batch back, inside a successful answer. */
    private void writeBatch(List<WriteRequest> writes) {
        Map<String, List<WriteRequest>> left = Map.of(name, writes);
        for (int attempt = 0; attempt < BATCH_ATTEMPTS; attempt++) {
            Map<String, List<WriteRequest>> batch = left;
            left = call(dynamo -> dynamo.batchWriteItem(request -> request.requestItems(batch)))
                    .unprocessedItems();
            if (left.isEmpty()) {
                return;
            }
            LockSupport.parkNanos(Duration.ofMillis(25L << attempt).toNanos());
        }
        throw new IllegalStateException(
                "DynamoDB keeps putting off deletions from \"" + name + "\". Its write capacity is too low.");
    }
}
