package io.github.laravelspring.view.autoconfigure;

import io.github.laravelspring.view.ViewFactory;
import io.github.laravelspring.view.internal.ViewEngine;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.ViewResolver;

/** Resolves the names of Blade views, and leaves every other name to the resolvers after it, such as Thymeleaf's. */
final class BladeViewResolver implements ViewResolver, Ordered {

    private final ViewEngine engine;
    private final ViewFactory factory;

    BladeViewResolver(ViewEngine engine, ViewFactory factory) {
        this.engine = engine;
        this.factory = factory;
    }

    @Override
    public @Nullable ServletView resolveViewName(String name, Locale locale) {
        return engine.hasBladeView(name) ? new ServletView(model -> factory.make(name, model)) : null;
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE - 20;
    }
}
