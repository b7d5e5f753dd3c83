package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.view.BladeCompiler;
import io.github.laravelspring.view.TemplateArguments;
import io.github.laravelspring.view.TemplateFunction;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewComponent;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@link BladeCompiler} of a {@link ViewEngine}. Templates remember what they named, so a change discards them. */
final class EngineBladeCompiler implements BladeCompiler {

    private final ViewEngine engine;

    EngineBladeCompiler(ViewEngine engine) {
        this.engine = engine;
    }

    @Override
    public void function(String name, TemplateFunction function) {
        change(() -> engine.symbols().function(name, function));
    }

    @Override
    public void functions(Object source) {
        change(() -> engine.symbols().functions(source));
    }

    @Override
    public void staticClass(String name, Class<?> type) {
        change(() -> engine.symbols().staticClass(name, type));
    }

    @Override
    public <T> void facade(String name, Class<T> type, Supplier<? extends T> target) {
        change(() -> engine.symbols().facade(name, type, target));
    }

    @Override
    public void staticMethod(String className, String method, TemplateFunction function) {
        change(() -> engine.symbols().staticMethod(className, method, function));
    }

    @Override
    public void constant(String name, Object value) {
        engine.symbols().constant(name, value);
    }

    @Override
    public void shared(String name, Supplier<?> value) {
        engine.symbols().shared(name, value);
    }

    @Override
    public void service(String name, Class<?> type) {
        engine.symbols().service(name, type);
    }

    @Override
    public void allow(Class<?> type) {
        change(() -> engine.symbols().allow(type));
    }

    @Override
    public void directive(String name, UnaryOperator<String> expansion) {
        change(() -> engine.directives().define(name, expansion));
    }

    @Override
    public void condition(String name, Predicate<TemplateArguments> test) {
        String function = "__if_" + name.replace(':', '_');
        engine.directives().defineCondition(name, function);
        function(function, test::test);
    }

    @Override
    public <T> void stringable(Class<T> type, Function<? super T, String> formatter) {
        engine.changePrinter(printer -> printer.with(new Printer.Stringable<>(type, formatter)));
    }

    @Override
    public void withoutDoubleEncoding() {
        engine.changePrinter(Printer::withoutDoubleEncoding);
    }

    @Override
    public void component(String alias, Class<? extends ViewComponent> type) {
        change(() -> engine.components().alias(alias, type));
    }

    @Override
    public void component(String alias, String view) {
        change(() -> engine.components().alias(alias, view));
    }

    @Override
    public void componentNamespace(String packageName, String prefix) {
        change(() -> engine.components().addPackage(prefix, packageName));
    }

    @Override
    public void anonymousComponentPath(String location, @Nullable String prefix) {
        change(() -> engine.components().addPath(location, prefix));
    }

    @Override
    public View inline(String template) {
        try {
            return new TemplateView(engine, engine.templates().inline(template), null);
        } catch (PhpError error) {
            throw ViewEngine.publicForm(error);
        }
    }

    @Override
    public void clearCompiled() {
        engine.clearCompiled();
    }

    @Override
    public Compilation compileAll() {
        return new TemplateCheck(engine).run();
    }

    private void change(Runnable change) {
        change.run();
        engine.clearCompiled();
    }
}
