package io.github.laravelspring.view;

import io.github.laravelspring.foundation.Facade;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The facade of the {@link BladeCompiler}. */
public final class Blade {

    private Blade() {}

    /** Renders a template in a string. The template is code: never build it from a user's input. */
    public static String render(String template, Map<String, ?> data) {
        return inline(template).with(data).render();
    }

    public static String render(String template) {
        return inline(template).render();
    }

    public static View inline(String template) {
        return compiler().inline(template);
    }

    public static void function(String name, TemplateFunction function) {
        compiler().function(name, function);
    }

    public static void functions(Object source) {
        compiler().functions(source);
    }

    public static void staticClass(Class<?> type) {
        compiler().staticClass(type.getSimpleName(), type);
    }

    public static void staticClass(String name, Class<?> type) {
        compiler().staticClass(name, type);
    }

    public static void constant(String name, Object value) {
        compiler().constant(name, value);
    }

    public static void service(Class<?> type) {
        compiler().service(type.getSimpleName(), type);
    }

    public static void service(String name, Class<?> type) {
        compiler().service(name, type);
    }

    public static void allow(Class<?> type) {
        compiler().allow(type);
    }

    public static void directive(String name, UnaryOperator<String> expansion) {
        compiler().directive(name, expansion);
    }

    public static void condition(String name, Predicate<TemplateArguments> test) {
        compiler().condition(name, test);
    }

    public static <T> void stringable(Class<T> type, Function<? super T, String> formatter) {
        compiler().stringable(type, formatter);
    }

    public static void withoutDoubleEncoding() {
        compiler().withoutDoubleEncoding();
    }

    public static void component(String alias, Class<? extends ViewComponent> type) {
        compiler().component(alias, type);
    }

    public static void component(String alias, String view) {
        compiler().component(alias, view);
    }

    public static void componentNamespace(String packageName, String prefix) {
        compiler().componentNamespace(packageName, prefix);
    }

    public static void anonymousComponentPath(String location) {
        compiler().anonymousComponentPath(location, null);
    }

    public static void anonymousComponentPath(String location, String prefix) {
        compiler().anonymousComponentPath(location, prefix);
    }

    private static BladeCompiler compiler() {
        return Facade.root(BladeCompiler.class);
    }
}
