package io.github.laravelspring.eloquent;

import java.util.List;

/** A model that makes its own ids as it is inserted. Only models implement it. */
public interface HasUniqueIds {

    String newUniqueId();

    /** The columns that are given an id if they have none. */
    default List<String> uniqueIds() {
        return List.of(((Model<?>) this).getKeyName());
    }
}
