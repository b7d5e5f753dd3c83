package io.github.laravelspring.foundation;

import java.util.function.Function;
import org.springframework.lang.CheckReturnValue;

/** The middle of {@code when(Consumer.class).needs(Service.class).give(Special.class)}. */
public interface ContextualBinding {

    /** Matches a dependency of this type, or a list, set, array or varargs of it. */
    @CheckReturnValue
    Need needs(Class<?> type);

    /** Matches a parameter or field by name. A leading {@code $} is ignored. */
    @CheckReturnValue
    Need needs(String name);

    interface Need {

        /** Gives a value. A class, or a list of classes, is made by the container first. */
        void give(Object value);

        void give(Function<Application, ?> factory);

        void giveTagged(String tag);

        /** Gives a configuration value, converted to the dependency's type. */
        void giveConfig(String key);
    }
}
