package io.github.laravelspring.testing;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.foundation.internal.TravellingClock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Stops and moves the application's clock, until the test ends. */
public final class Time {

    private Time() {}

    /** Stops the clock at a whole second, which every database keeps exactly, and returns that instant. */
    public static Instant freeze() {
        return travelTo(clock().instant().truncatedTo(ChronoUnit.SECONDS));
    }

    /** Moves the clock, which then stands still. */
    public static Instant travel(Duration distance) {
        return travelTo(clock().instant().plus(distance));
    }

    public static Instant travelTo(Instant instant) {
        clock().freezeAt(instant);
        return instant;
    }

    /** Returns to the running clock. */
    public static void travelBack() {
        clock().freezeAt(null);
    }

    private static TravellingClock clock() {
        return ((SpringBackedApplication) App.current()).clock();
    }
}
