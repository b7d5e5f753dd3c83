package io.github.laravelspring.foundation.internal;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The application's clock, which a test can stop or move. */
public final class TravellingClock extends Clock {

    private final Supplier<Clock> source;
    private final ZoneId zone;
    private final AtomicReference<@Nullable Instant> frozenAt;

    TravellingClock(Supplier<Clock> source, ZoneId zone) {
        this(source, zone, new AtomicReference<>());
    }

    private TravellingClock(Supplier<Clock> source, ZoneId zone, AtomicReference<@Nullable Instant> frozenAt) {
        this.source = source;
        this.zone = zone;
        this.frozenAt = frozenAt;
    }

    /** Stops the clock at an instant; null lets it run again. */
    public void freezeAt(@Nullable Instant instant) {
        frozenAt.set(instant);
    }

    @Override
    public Instant instant() {
        Instant frozen = frozenAt.get();
        return frozen != null ? frozen : source.get().instant();
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId otherZone) {
        return new TravellingClock(source, otherZone, frozenAt);
    }
}
