package io.github.laravelspring.storage.internal;

import io.github.laravelspring.storage.FilesystemAdapter;
import java.util.HashMap;
import java.util.Map;

/** The fakes of the current test, by the name of their disk. A test swaps the empty bean for one that has some. */
public record FakedDisks(Map<String, FilesystemAdapter> adapters) {
    FakedDisks with(String name, FilesystemAdapter adapter) {
        Map<String, FilesystemAdapter> more = new HashMap<>(adapters);
        more.put(name, adapter);
        return new FakedDisks(Map.copyOf(more));
    }
}
