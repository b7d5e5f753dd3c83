package io.github.laravelspring.validation;

import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that passed validation. Every method returns a copy. */
public final class ValidatedInput extends Fluent {

    ValidatedInput(Map<String, ?> values) {
        super(values);
    }

    public Map<String, @Nullable Object> all() {
        return new LinkedHashMap<>(this);
    }

    public Map<String, @Nullable Object> only(String... paths) {
        return Arr.undot(
                FluentList.of(paths).filter(path -> has(path)).mapWithKeys(path -> path, path -> Arr.get(this, path)));
    }

    public Map<String, @Nullable Object> except(String... paths) {
        return Arr.except(this, paths);
    }

    public ValidatedInput merge(Map<String, ?> others) {
        return new ValidatedInput(collect().merge(others));
    }

    public FluentMap<String, @Nullable Object> collect() {
        return FluentMap.make(this);
    }
}
