package io.github.laravelspring.foundation.codec;

/** A bean of this type lets the codec build a class, and stores it under a name that outlives renaming the class. */
public record StoredType(String name, Class<?> type) {}
