package io.github.laravelspring.database.internal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** The Java packages outside the application's own that hold migrations. Thread-safe. */
public final class MigrationPackages {

    private final Set<String> names = new CopyOnWriteArraySet<>();

    public void add(String packageName) {
        names.add(packageName);
    }

    public List<String> names() {
        return List.copyOf(names);
    }
}
