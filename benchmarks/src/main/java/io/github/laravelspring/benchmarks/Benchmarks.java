package io.github.laravelspring.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;

/** Measures the family that is named, or with no argument lists the families. */
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) {
        Map<String, Family> families = new LinkedHashMap<>();
        ServiceLoader.load(Family.class).forEach(family -> families.put(family.name(), family));
        if (arguments.length == 0) {
            families.keySet().forEach(System.out::println);
            return;
        }
        try (Family family = families.get(arguments[0])) {
            if (family == null) {
                System.err.println("There is no family '" + arguments[0] + "', only " + families.keySet() + ".");
                System.exit(2);
            }
            compare(
                    family.prepare(),
                    Integer.getInteger("warmups", family.warmUpRounds()),
                    Integer.getInteger("rounds", family.measuredRounds()));
        }
    }

    private static void compare(List<Comparison> rows, int warmUpRounds, int measuredRounds) {
        measure(rows, warmUpRounds);
        Map<Measurement, List<Double>> scores = measure(rows, measuredRounds);
        for (Comparison row : rows) {
            double ours = median(scores.get(row.ours()));
            double baseline = median(scores.get(row.baseline()));
            System.out.printf(Locale.ROOT, "%s %.0f %.0f %.2f%n", row.name(), ours, baseline, ours / baseline);
        }
    }

    private static Map<Measurement, List<Double>> measure(List<Comparison> rows, int rounds) {
        Map<Measurement, List<Double>> scores = new LinkedHashMap<>();
        for (Comparison row : rows) {
            scores.put(row.ours(), new ArrayList<>());
            scores.put(row.baseline(), new ArrayList<>());
        }
        for (int round = 0; round < rounds; round++) {
            scores.forEach((measurement, taken) -> taken.add(measurement.operationsPerSecond()));
        }
        return scores;
    }

    private static double median(List<Double> scores) {
        return scores.stream().sorted().toList().get(scores.size() / 2);
    }
}
