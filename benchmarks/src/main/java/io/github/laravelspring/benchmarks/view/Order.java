package io.github.laravelspring.benchmarks.view;

import java.util.List;
import java.util.stream.IntStream;

/** A row of the table page. */
public record Order(long id, String customer, String email, String product, int quantity, String note, boolean late) {

    /** A quarter of them have characters to escape. */
    public static List<Order> twenty() {
        return IntStream.rangeClosed(1, 20).mapToObj(Order::numbered).toList();
    }

    private static Order numbered(int number) {
        return new Order(
                1000L + number,
                "Customer " + number,
                "customer" + number + "@example.test",
                "Mooring line, " + number + " m",
                number % 7 + 1,
                number % 4 == 0 ? "Fragile & <urgent>" : "Leave at the harbour office",
                number % 3 == 0);
    }
}
