package io.github.laravelspring.dashboard.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToLongFunction;

/**
 * One stacked bar a minute, measured for an SVG that is ten units wide for each and 100 high.
 *
 * @param ceiling the value at the top edge, a round and even number
 */
record BarChart(long ceiling, List<Bar> bars) {

    private static final double HEIGHT = 100;
    private static final int WIDTH = 10;

    static BarChart of(
            SortedMap<Instant, Activity> minutes, ToLongFunction<Activity> lower, ToLongFunction<Activity> upper) {
        long highest = minutes.values().stream()
                .mapToLong(minute -> lower.applyAsLong(minute) + upper.applyAsLong(minute))
                .max()
                .orElse(0);
        long ceiling = roundedUp(highest);
        List<Bar> bars = new ArrayList<>();
        minutes.forEach((start, minute) -> bars.add(new Bar(
                start,
                bars.size() * WIDTH,
                lower.applyAsLong(minute),
                upper.applyAsLong(minute),
                height(lower.applyAsLong(minute), ceiling),
                height(upper.applyAsLong(minute), ceiling))));
        return new BarChart(ceiling, bars);
    }

    private static long roundedUp(long value) {
        for (long unit = 1; ; unit *= 10) {
            for (int step : new int[] {2, 4, 6, 10}) {
                if (unit * step >= value) {
                    return unit * step;
                }
            }
        }
    }

    /** One failure among thousands of jobs must still show. */
    private static double height(long value, long ceiling) {
        return value == 0 ? 0 : Math.max(1, Math.round(10 * HEIGHT * value / ceiling) / 10.0);
    }

    record Bar(Instant minute, int left, long lower, long upper, double lowerHeight, double upperHeight) {}
}
