package io.github.laravelspring.cache.store;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.support.internal.Digests;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.ConcurrencyFailureException;

/** Entries in a table with Laravel's layout. It takes part in a transaction that is open on its connection. */
public final class DatabaseStore implements CacheStore {

    /** Other keys are hashed, because a column has a length and MySQL ignores case and accents. */
    private static final Pattern PLAIN_KEY = Pattern.compile("[a-z0-9:._-]{1,150}");

    private static final Duration FOREVER = Duration.ofDays(3650);
    private static final String KEY = "key";
    private static final String EXPIRATION = "expiration";
    private static final int SWEEP_ODDS = 200;

    private final DatabaseConnection connection;
    private final String table;
    private final String valueColumn;
    private final String prefix;
    private final Clock clock;
    private final CacheStore locks;

    public DatabaseStore(
            DatabaseConnection connection,
            String table,
            String valueColumn,
            String prefix,
            Clock clock,
            @Nullable CacheStore locks) {
        this.connection = connection;
        this.table = table;
        this.valueColumn = valueColumn;
        // In a LIKE pattern these would also match the keys of others.
        this.prefix = prefix.replaceAll("[%_\\\\]", "-");
        this.clock = clock;
        this.locks = locks == null ? this : locks;
    }

    @Override
    public @Nullable String get(String key) {
        return live(key).value(valueColumn, String.class);
    }

    /** MySQL would show a transaction the same old value again and again. */
    @Override
    public @Nullable String getForUpdate(String key) {
        return connection.inTransaction() ? live(key).lockForUpdate().value(valueColumn, String.class) : get(key);
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {
        sweepSometimes();
        retrying(() -> connection.table(table).upsert(List.of(row(key, value, lifetime)), List.of(KEY)));
    }

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        sweepSometimes();
        return retrying(() -> connection.table(table).insertOrIgnore(row(key, value, lifetime))) > 0
                || retrying(() -> entry(key).where(EXPIRATION, "<=", now()).update(row(key, value, lifetime))) > 0;
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        return retrying(() -> holding(key, expected).update(Map.of(valueColumn, value))) > 0;
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        return retrying(() -> holding(key, expected).update(row(key, value, lifetime))) > 0;
    }

    @Override
    public boolean forget(String key) {
        return retrying(() -> live(key).delete()) > 0;
    }

    @Override
    public boolean forget(String key, String expected) {
        return retrying(() -> holding(key, expected).delete()) > 0;
    }

    @Override
    public void flush() {
        startingWith("").delete();
    }

    @Override
    public void forEachKey(String start, Consumer<String> action) {
        startingWith(start)
                .select(KEY)
                .lazyById(1000, KEY)
                .forEach(row -> action.accept(String.valueOf(row.get(KEY)).substring(prefix.length())));
    }

    @Override
    public CacheStore locks() {
        return locks;
    }

    private QueryBuilder startingWith(String start) {
        return connection.table(table).where(KEY, "like", prefix + start + "%");
    }

    private QueryBuilder entry(String key) {
        return connection.table(table).where(KEY, stored(key));
    }

    private QueryBuilder live(String key) {
        return entry(key).where(EXPIRATION, ">", now());
    }

    private QueryBuilder holding(String key, String expected) {
        return live(key).where(valueColumn, expected);
    }

    /** The column has whole seconds, and an entry must not end early, so the expiry is rounded up. */
    private Map<String, Object> row(String key, String value, @Nullable Duration lifetime) {
        long expiry = clock.instant()
                .plus(lifetime == null || lifetime.compareTo(FOREVER) > 0 ? FOREVER : lifetime)
                .plusNanos(999_999_999)
                .getEpochSecond();
        return Map.of(KEY, stored(key), valueColumn, value, EXPIRATION, expiry);
    }

    private String stored(String key) {
        return prefix + (PLAIN_KEY.matcher(key).matches() ? key : "#" + Digests.hex("SHA-256", key));
    }

    private long now() {
        return clock.instant().getEpochSecond();
    }

    private void sweepSometimes() {
        if (ThreadLocalRandom.current().nextInt(SWEEP_ODDS) == 0 && !connection.inTransaction()) {
            retrying(
                    () -> connection.table(table).where(EXPIRATION, "<=", now()).delete());
        }
    }

    /** Statements that race for one key can deadlock on MySQL. Alone, the loser can simply be repeated. */
    private int retrying(IntSupplier statement) {
        for (int attempt = 1; ; attempt++) {
            try {
                return statement.getAsInt();
            } catch (ConcurrencyFailureException deadlock) {
                if (attempt == 10 || connection.inTransaction()) {
                    throw deadlock;
                }
            }
        }
    }
}
