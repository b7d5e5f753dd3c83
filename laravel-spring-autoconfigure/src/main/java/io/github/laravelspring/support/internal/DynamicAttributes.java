package io.github.laravelspring.support.internal;

import org.jspecify.annotations.Nullable;

/** An object with attributes that its class does not declare. {@link Members} asks it before it uses reflection. */
public interface DynamicAttributes {

    boolean hasAttribute(String name);

    @Nullable
    Object getAttribute(String name);
}
