package io.github.laravelspring.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.App;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;

/** A bean in which the tests' jobs write down what they did. */
public class Journal {

    private final List<String> entries = Collections.synchronizedList(new ArrayList<>());
    private final Map<String, CountDownLatch> gates = new ConcurrentHashMap<>();

    public static void note(String entry) {
        App.make(Journal.class).add(entry);
    }

    public void add(String entry) {
        entries.add(entry);
    }

    public List<String> entries() {
        return List.copyOf(entries);
    }

    /** A job waits at a gate until the test opens it. */
    public CountDownLatch gate(String name) {
        return gates.computeIfAbsent(name, key -> new CountDownLatch(1));
    }

    public void clear() {
        entries.clear();
        gates.values().forEach(CountDownLatch::countDown);
        gates.clear();
    }

    public void awaitEntries(String... expected) {
        QueueApp.eventually(() -> assertThat(entries()).containsExactly(expected));
    }
}
