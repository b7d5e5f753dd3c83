package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.database.internal.ThreadSwitch;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Keeps {@code created_at} and {@code updated_at}. A time that the app has set itself is left alone. */
final class Timestamps {

    static final ThreadSwitch IGNORED = new ThreadSwitch();

    private Timestamps() {}

    /** The app's time, as exact as the model stores it. */
    static Instant now(ModelClass<?> modelClass) {
        StoredValues values = ModelRegistry.values();
        Object stored =
                modelClass.timeCast.toStored(ModelRegistry.current().clock().instant(), values);
        return stored instanceof Instant time
                ? time.truncatedTo(ChronoUnit.SECONDS)
                : (Instant) modelClass.timeCast.reader(values).apply(stored);
    }

    static Object storedNow(ModelClass<?> modelClass) {
        return modelClass.timeCast.toStored(now(modelClass), ModelRegistry.values());
    }

    static @Nullable String createdAtColumn(Model<?> model) {
        return areKept(model) ? model.getCreatedAtColumn() : null;
    }

    static @Nullable String updatedAtColumn(Model<?> model) {
        return areKept(model) ? model.getUpdatedAtColumn() : null;
    }

    static void beforeInsert(Model<?> model) {
        stamp(model, createdAtColumn(model), updatedAtColumn(model));
    }

    static void beforeUpdate(Model<?> model) {
        stamp(model, updatedAtColumn(model));
    }

    private static void stamp(Model<?> model, @Nullable String... columns) {
        Instant now = now(model.modelClass());
        for (String column : columns) {
            if (column != null && !model.isDirty(column)) {
                model.setAttribute(column, now);
            }
        }
    }

    private static boolean areKept(Model<?> model) {
        return model.usesTimestamps() && !IGNORED.isOn();
    }
}
