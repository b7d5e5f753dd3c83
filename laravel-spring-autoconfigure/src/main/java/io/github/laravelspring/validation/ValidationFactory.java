package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.Swappable;
import java.util.Map;

/** Makes validators. Thread-safe. */
@Swappable
public interface ValidationFactory {

    Validator make(Map<String, ?> data, Map<String, ?> rules);

    /** A validator for the {@link Rules} and Jakarta constraints on a record, and for its components' types. */
    Validator make(Map<String, ?> data, Class<? extends Record> type);

    /** Gives a rule a name for use in rule strings, in place of any built-in rule of that name. */
    void extend(String name, ValidationRule rule);
}
