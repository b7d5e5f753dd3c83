package io.github.laravelspring.foundation.codec;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicLong;

/** Values for the codec's tests. Stored samples name these types, so they keep their names and fields. */
final class Samples {

    static final String PACKAGE = Samples.class.getPackageName();

    private Samples() {}

    static ValueCodec codec() {
        List<StoredType> types =
                List.of(new StoredType("parcel", Parcel.class), new StoredType("counter", AtomicLong.class));
        return new ValueCodec(
                List.of(PACKAGE),
                Map.of("com.example.Crate", Box.class.getName()),
                types,
                List.of(new CounterAdapter()));
    }

    enum Speed {
        SLOW,
        FAST {
            @Override
            public String toString() {
                return "hurry";
            }
        }
    }

    record Box(Object content) {}

    record Parcel(long id, Speed speed, Instant sentAt, Box box, List<BigDecimal> weights) {}

    record Declared(
            EnumSet<Speed> speeds,
            EnumMap<Speed, Integer> prices,
            Deque<String> stops,
            SortedSet<String> towns,
            int[][] grid) {}

    static class Vehicle {
        private String plate = "none";
    }

    static class Van extends Vehicle {
        transient String driver;
        int doors = 4;
        Object cargo;
    }

    static class CounterAdapter implements ValueAdapter<AtomicLong> {
        @Override
        public Class<AtomicLong> type() {
            return AtomicLong.class;
        }

        @Override
        public Object toStored(AtomicLong value) {
            return value.get();
        }

        @Override
        public AtomicLong fromStored(Class<? extends AtomicLong> actualType, Object stored) {
            return new AtomicLong((Long) stored);
        }
    }
}
