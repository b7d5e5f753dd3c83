package io.github.laravelspring.cache.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.foundation.internal.DynamoDbTable;
import io.github.laravelspring.support.internal.Digests;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.DeleteItemResponse;
import software.amazon.awssdk.services.dynamodb.model.ReturnValue;

/** Entries in a DynamoDB table. DynamoDB deletes an item up to days after {@code expires_at}, so every request checks it. */
public final class DynamoDbStore implements CacheStore {

    private static final String VALUE = "value";
    private static final String EXPIRES_AT = "expires_at";
    private static final Duration FOREVER = Duration.ofDays(36_500);

    /** A key has 2,048 bytes at most, and a character takes up to three. */
    private static final int MAX_KEY_LENGTH = 500;

    /** An item has 400 KB, of which the key and the names take some. */
    private static final int MAX_VALUE_BYTES = 405_000;

    private static final String HOLDING = "#value = :expected and #expiry > :now";
    private static final Map<String, String> HOLDING_NAMES = Map.of("#value", VALUE, "#expiry", EXPIRES_AT);

    private final DynamoDbTable table;
    private final String keyAttribute;
    private final String prefix;
    private final Clock clock;
    private final CacheStore locks;

    public DynamoDbStore(DynamoDbTable table, String keyAttribute, String prefix, Clock clock) {
        this(
                table,
                keyAttribute,
                prefix + "data:",
                clock,
                new DynamoDbStore(table, keyAttribute, prefix + "lock:", clock, null));
    }

    private DynamoDbStore(
            DynamoDbTable table, String keyAttribute, String prefix, Clock clock, @Nullable CacheStore locks) {
        this.table = table;
        this.keyAttribute = keyAttribute;
        this.prefix = prefix;
        this.clock = clock;
        this.locks = locks == null ? this : locks;
    }

    @Override
    public @Nullable String get(String key) {
        return valueOf(table.read(keyOf(key)));
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {
        table.call(dynamo ->
                dynamo.putItem(request -> request.tableName(table.name()).item(item(key, value, lifetime))));
    }

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        return table.attempt(dynamo -> dynamo.putItem(request -> request.tableName(table.name())
                .item(item(key, value, lifetime))
                .conditionExpression("attribute_not_exists(#expiry) or #expiry <= :now")
                .expressionAttributeNames(Map.of("#expiry", EXPIRES_AT))
                .expressionAttributeValues(Map.of(":now", now()))));
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        return table.attempt(dynamo -> dynamo.updateItem(request -> request.tableName(table.name())
                .key(keyOf(key))
                .updateExpression("set #value = :value")
                .conditionExpression(HOLDING)
                .expressionAttributeNames(HOLDING_NAMES)
                .expressionAttributeValues(
                        Map.of(":expected", fromS(expected), ":now", now(), ":value", fitting(value)))));
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        return table.attempt(dynamo -> dynamo.putItem(request -> request.tableName(table.name())
                .item(item(key, value, lifetime))
                .conditionExpression(HOLDING)
                .expressionAttributeNames(HOLDING_NAMES)
                .expressionAttributeValues(Map.of(":expected", fromS(expected), ":now", now()))));
    }

    @Override
    public boolean forget(String key) {
        DeleteItemResponse deleted = table.call(dynamo -> dynamo.deleteItem(
                request -> request.tableName(table.name()).key(keyOf(key)).returnValues(ReturnValue.ALL_OLD)));
        return valueOf(deleted.attributes()) != null;
    }

    @Override
    public boolean forget(String key, String expected) {
        return table.attempt(dynamo -> dynamo.deleteItem(request -> request.tableName(table.name())
                .key(keyOf(key))
                .conditionExpression(HOLDING)
                .expressionAttributeNames(HOLDING_NAMES)
                .expressionAttributeValues(Map.of(":expected", fromS(expected), ":now", now()))));
    }

    @Override
    public void flush() {
        scan("", table::deleteAll);
    }

    @Override
    public void forEachKey(String start, Consumer<String> action) {
        scan(
                start,
                keys -> keys.forEach(key ->
                        action.accept(requireNonNull(key.get(keyAttribute)).s().substring(prefix.length()))));
    }

    @Override
    public CacheStore locks() {
        return locks;
    }

    private void scan(String start, Consumer<List<Map<String, AttributeValue>>> pageOfKeys) {
        table.call(dynamo -> {
            dynamo.scanPaginator(request -> request.tableName(table.name())
                            .consistentRead(true)
                            .projectionExpression("#key")
                            .filterExpression("begins_with(#key, :start)")
                            .expressionAttributeNames(Map.of("#key", keyAttribute))
                            .expressionAttributeValues(Map.of(":start", fromS(prefix + start))))
                    .forEach(page -> pageOfKeys.accept(page.items()));
            return true;
        });
    }

    private @Nullable String valueOf(Map<String, AttributeValue> item) {
        AttributeValue expiry = item.get(EXPIRES_AT);
        AttributeValue value = item.get(VALUE);
        return expiry != null
                        && value != null
                        && Long.parseLong(expiry.n()) > clock.instant().getEpochSecond()
                ? value.s()
                : null;
    }

    private Map<String, AttributeValue> keyOf(String key) {
        return Map.of(
                keyAttribute,
                fromS(prefix + (key.length() > MAX_KEY_LENGTH ? "#" + Digests.hex("SHA-256", key) : key)));
    }

    /** Rounded up to whole seconds, which is what DynamoDB's time to live reads. */
    private Map<String, AttributeValue> item(String key, String value, @Nullable Duration lifetime) {
        Instant expiry =
                clock.instant().plus(requireNonNullElse(lifetime, FOREVER)).plusMillis(999);
        Map<String, AttributeValue> item = new HashMap<>(keyOf(key));
        item.put(VALUE, fitting(value));
        item.put(EXPIRES_AT, DynamoDbTable.number(expiry.getEpochSecond()));
        return item;
    }

    private AttributeValue now() {
        return DynamoDbTable.number(clock.instant().getEpochSecond());
    }

    private static AttributeValue fitting(String value) {
        int size = value.getBytes(UTF_8).length;
        Assert.isTrue(
                size <= MAX_VALUE_BYTES, () -> "A value of " + size + " bytes is over DynamoDB's item size of 400 KB.");
        return fromS(value);
    }
}
