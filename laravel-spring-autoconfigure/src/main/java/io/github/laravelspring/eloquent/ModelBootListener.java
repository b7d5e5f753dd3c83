package io.github.laravelspring.eloquent;

/** A bean that hears of each class of models before its first use, and may add listeners or scopes to it. */
public interface ModelBootListener {

    void booting(Class<? extends Model<?>> modelClass, ModelType<?> type);
}
