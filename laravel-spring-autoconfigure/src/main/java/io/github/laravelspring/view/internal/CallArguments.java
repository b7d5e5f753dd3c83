package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.JavaConversion;
import io.github.laravelspring.expression.internal.runtime.NamedArgument;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpFunction;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.view.TemplateArguments;
import io.github.laravelspring.view.TemplateFunction;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** The {@link TemplateArguments} of a call from PHP code. Named arguments count by their position. */
final class CallArguments implements TemplateArguments {

    private final PhpFrame frame;
    private final @Nullable Object[] values;

    CallArguments(PhpFrame frame, @Nullable Object[] values) {
        this.frame = frame;
        this.values = values;
    }

    static PhpFunction adapt(TemplateFunction function) {
        return (frame, receiver, arguments) -> function.call(new CallArguments(frame, arguments));
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public @Nullable Object get(int index) {
        return JavaConversion.toJava(raw(index));
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T get(int index, Class<T> type) {
        Object value = raw(index);
        return value == null ? null : (T) JavaConversion.convert(frame, value, ResolvableType.forClass(type));
    }

    @Override
    public String string(int index) {
        return PhpTypes.text(raw(index));
    }

    @Override
    public Map<String, @Nullable Object> map(int index) {
        return PhpArray.cast(raw(index)).toJavaMap();
    }

    private @Nullable Object raw(int index) {
        Object value = index < values.length ? values[index] : null;
        return value instanceof NamedArgument named ? named.value() : value;
    }
}
