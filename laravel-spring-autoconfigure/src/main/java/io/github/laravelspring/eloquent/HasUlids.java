package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Str;

/** A model whose key is a ULID, in lower case as Laravel stores it. */
public interface HasUlids extends HasUniqueIds {

    @Override
    default String newUniqueId() {
        return Str.lower(Str.ulid());
    }
}
