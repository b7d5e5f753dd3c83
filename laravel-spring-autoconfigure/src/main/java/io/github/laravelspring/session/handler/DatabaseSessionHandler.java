package io.github.laravelspring.session.handler;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.session.SessionHandler;
import java.nio.charset.Charset;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps sessions in the {@code sessions} table of a Laravel application. */
public final class DatabaseSessionHandler implements SessionHandler {

    private final String table;
    private final Charset charset;
    private final Clock clock;

    public DatabaseSessionHandler(String table, Charset charset, Clock clock) {
        this.table = table;
        this.charset = charset;
        this.clock = clock;
    }

    @Override
    public @Nullable String read(String id, Duration lifetime) {
        Object payload = DB.table(table)
                .where("id", id)
                .where("last_activity", ">=", oldest(lifetime))
                .value("payload");
        return payload == null ? null : new String(Base64.getMimeDecoder().decode(payload.toString()), charset);
    }

    @Override
    public void write(String id, String payload) {
        Map<String, Object> row = Map.of(
                "id", id,
                "payload", Base64.getEncoder().encodeToString(payload.getBytes(charset)),
                "last_activity", clock.instant().getEpochSecond());
        DB.table(table).upsert(List.of(row), List.of("id"), List.of("payload", "last_activity"));
    }

    @Override
    public void destroy(String id) {
        DB.table(table).where("id", id).delete();
    }

    @Override
    public void gc(Duration lifetime) {
        DB.table(table).where("last_activity", "<", oldest(lifetime)).delete();
    }

    private long oldest(Duration lifetime) {
        return clock.instant().minus(lifetime).getEpochSecond();
    }
}
