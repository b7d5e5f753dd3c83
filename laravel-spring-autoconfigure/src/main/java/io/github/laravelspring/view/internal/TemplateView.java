package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.JavaConversion;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.view.View;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A {@link View} of a template that has been found. */
final class TemplateView implements View {

    private final ViewEngine engine;
    private final Template template;
    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();

    /** The variables of the template that includes this one. */
    private final @Nullable PhpVariables inherited;

    private List<String> fragments = List.of();
    private Map<String, String> folders = Map.of();
    private @Nullable UnaryOperator<String> escaper;

    TemplateView(ViewEngine engine, Template template, @Nullable PhpVariables inherited) {
        this.engine = engine;
        this.template = template;
        this.inherited = inherited;
    }

    @Override
    public String name() {
        return template.name();
    }

    @Override
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        if (inherited != null) {
            inherited.names().forEach(name -> all.put(name, JavaConversion.toJava(inherited.find(name))));
        }
        all.putAll(data);
        return Collections.unmodifiableMap(all);
    }

    @Override
    public View with(String key, @Nullable Object value) {
        data.put(key, value);
        return this;
    }

    @Override
    public View with(Map<String, ?> values) {
        data.putAll(values);
        return this;
    }

    @Override
    public View fragments(List<String> names) {
        fragments = List.copyOf(names);
        return this;
    }

    @Override
    public View usingFolder(String namespace, String folder) {
        folders = new HashMap<>(folders);
        folders.put(namespace, folder);
        return this;
    }

    @Override
    public View escapingWith(UnaryOperator<String> replacement) {
        escaper = replacement;
        return this;
    }

    @Override
    public String render() {
        return engine.within(folders, escaper, rendering -> {
            String html =
                    rendering.capture(() -> renderInto(rendering, inherited == null ? rendering.shared() : inherited));
            return fragments.isEmpty()
                    ? html
                    : fragments.stream()
                            .map(name -> rendering.fragment(name, name()))
                            .collect(Collectors.joining());
        });
    }

    void renderInto(Rendering rendering, PhpVariables outer) {
        engine.composers().run(this);
        rendering.run(template, PhpVariables.of(data, outer));
    }

    @Override
    public String toString() {
        return "View[" + name() + "]";
    }
}
