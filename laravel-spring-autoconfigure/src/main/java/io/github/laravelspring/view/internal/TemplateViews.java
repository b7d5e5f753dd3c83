package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code view()} and {@code View::} give a template. */
@PhpNative
final class TemplateViews {

    private final ViewFactory factory;

    TemplateViews(ViewEngine engine) {
        this.factory = engine.factory();
    }

    public View make(String name, @Nullable PhpArray data) {
        return factory.make(name, PhpArray.cast(data).toJavaMap());
    }

    public View first(List<String> names, @Nullable PhpArray data) {
        return factory.first(names, PhpArray.cast(data).toJavaMap());
    }

    public boolean exists(String name) {
        return factory.exists(name);
    }

    public @Nullable Object shared(PhpFrame frame, String name, @Nullable Object fallback) {
        Object value = Rendering.of(frame).shared().find(name);
        return value == PhpTypes.MISSING ? fallback : value;
    }

    public boolean hasSection(PhpFrame frame, String name) {
        return layout(frame).hasSection(name);
    }

    public boolean sectionMissing(PhpFrame frame, String name) {
        return layout(frame).sectionMissing(name);
    }

    public @Nullable Object getSection(PhpFrame frame, String name, @Nullable Object fallback) {
        return layout(frame).getSection(name, fallback);
    }

    public Map<String, String> getSections(PhpFrame frame) {
        return layout(frame).getSections();
    }

    public String yieldContent(PhpFrame frame, String name, @Nullable Object fallback) {
        return layout(frame).yieldContent(name, fallback);
    }

    private static LayoutEnvironment layout(PhpFrame frame) {
        return (LayoutEnvironment) Objects.requireNonNull(frame.execution().host());
    }
}
