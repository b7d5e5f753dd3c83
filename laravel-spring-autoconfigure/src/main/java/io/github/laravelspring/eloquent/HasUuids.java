package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Str;

/** A model whose key is a time-ordered UUID (version 7), in a {@code String} or {@code UUID} field. */
public interface HasUuids extends HasUniqueIds {

    @Override
    default String newUniqueId() {
        return Str.uuid7().toString();
    }
}
