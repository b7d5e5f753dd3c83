package io.github.laravelspring.view;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of a call from a template, by position. */
public interface TemplateArguments {

    int size();

    /** The argument as a plain Java value, with arrays as lists or maps; null when it is absent. */
    @Nullable
    Object get(int index);

    /** The argument converted to the type; null when it is null or absent. */
    <T> @Nullable T get(int index, Class<T> type);

    /** The argument as PHP prints it; empty when it is null or absent. */
    String string(int index);

    /** The argument as an array with string keys; empty when it is null or absent. */
    Map<String, @Nullable Object> map(int index);
}
