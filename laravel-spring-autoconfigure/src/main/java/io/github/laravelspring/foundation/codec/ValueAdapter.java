package io.github.laravelspring.foundation.codec;

/** A bean of this type stores a class and its subclasses as some other value, instead of field by field. */
public interface ValueAdapter<T> {

    Class<T> type();

    /** Gives anything that the codec can store. */
    Object toStored(T value);

    T fromStored(Class<? extends T> actualType, Object stored);
}
