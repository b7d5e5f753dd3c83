package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewComposer;
import io.github.laravelspring.view.ViewFactory;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link ViewFactory} of a {@link ViewEngine}. */
final class EngineViewFactory implements ViewFactory {

    private final ViewEngine engine;

    EngineViewFactory(ViewEngine engine) {
        this.engine = engine;
    }

    @Override
    public View make(String name, Map<String, ?> data) {
        Template template;
        try {
            template = engine.templates().find(name);
        } catch (PhpError error) {
            throw ViewEngine.publicForm(error);
        }
        if (template == null) {
            throw engine.templates().notFound(name);
        }
        View view = new TemplateView(engine, template, null).with(data);
        engine.creators().run(view);
        return view;
    }

    @Override
    public boolean exists(String name) {
        return engine.templates().exists(name, false);
    }

    @Override
    public void share(String key, @Nullable Object value) {
        TemplateSymbols.share(engine.application(), key, value);
    }

    @Override
    public void composer(List<String> patterns, ViewComposer composer) {
        engine.composers().add(patterns, composer);
    }

    @Override
    public void creator(List<String> patterns, ViewComposer creator) {
        engine.creators().add(patterns, creator);
    }

    @Override
    public void addLocation(String location) {
        engine.finder().addLocation(location);
        engine.clearCompiled();
    }

    @Override
    public void addNamespace(String namespace, String location) {
        engine.finder().addNamespace(namespace, location);
        engine.clearCompiled();
    }
}
