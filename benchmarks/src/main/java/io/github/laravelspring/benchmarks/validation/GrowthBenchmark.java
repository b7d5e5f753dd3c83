package io.github.laravelspring.benchmarks.validation;

import io.github.laravelspring.validation.Validator;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Rows a second under wildcard rules, for a large import and for one a tenth of its size. */
@State(Scope.Benchmark)
public class GrowthBenchmark {

    private static final int FEW = 10_000;
    private static final int MANY = 100_000;
    private static final Map<String, String> RULES = Map.of(
            "rows.*.id", "required|integer|distinct",
            "rows.*.name", "required|string|max:100",
            "rows.*.email", "required|email",
            "rows.*.quantity", "required|integer|between:1,99",
            "rows.*.status", "required|in:open,closed");

    static final Map<String, Object> FEW_ROWS = rows(FEW);
    static final Map<String, Object> MANY_ROWS = rows(MANY);

    @Benchmark
    @OperationsPerInvocation(MANY)
    public Map<String, Object> manyRows() {
        return Validator.validate(MANY_ROWS, RULES);
    }

    @Benchmark
    @OperationsPerInvocation(FEW)
    public Map<String, Object> fewRows() {
        return Validator.validate(FEW_ROWS, RULES);
    }

    private static Map<String, Object> rows(int count) {
        return Map.of(
                "rows", IntStream.range(0, count).mapToObj(GrowthBenchmark::row).toList());
    }

    private static Map<String, Object> row(int id) {
        return Map.of(
                "id",
                id,
                "name",
                "Customer " + id,
                "email",
                "customer" + id + "@example.com",
                "quantity",
                id % 99 + 1,
                "status",
                "open");
    }
}
