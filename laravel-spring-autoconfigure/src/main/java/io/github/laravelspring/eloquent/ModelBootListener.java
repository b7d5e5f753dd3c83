package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Internal;

/** A bean that hears of each class of models before its first use, and may add listeners or scopes to it. */
@Internal
public interface ModelBootListener {

    void booting(Class<? extends Model<?>> modelClass, ModelType<?> type);
}
