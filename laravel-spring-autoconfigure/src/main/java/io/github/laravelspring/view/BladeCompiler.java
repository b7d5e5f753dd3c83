package io.github.laravelspring.view;

import io.github.laravelspring.foundation.Swappable;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Extends Blade, and renders templates that are held in strings. Thread-safe. */
@Swappable
public interface BladeCompiler extends TemplateRegistry {

    /**
     * Defines a directive. The function is given the text between the directive's brackets when a template is
     * compiled, and returns what stands in its place: text, echoes and {@code <?php ?>} code.
     */
    void directive(String name, UnaryOperator<String> expansion);

    /** Defines {@code @name}, {@code @elsename}, {@code @unlessname} and {@code @endname}: Laravel's {@code Blade::if}. */
    void condition(String name, Predicate<TemplateArguments> test);

    /** Sets how objects of a type are echoed. */
    <T> void stringable(Class<T> type, Function<? super T, String> formatter);

    /** Leaves HTML entities as they are when an echo is escaped. */
    void withoutDoubleEncoding();

    /** Makes {@code <x-alias>} the class. */
    void component(String alias, Class<? extends ViewComponent> type);

    /** Makes {@code <x-alias>} the view, as an anonymous component. */
    void component(String alias, String view);

    /** Makes {@code <x-prefix::color-picker>} the class {@code ColorPicker} of the Java package. */
    void componentNamespace(String packageName, String prefix);

    /** Adds a folder of anonymous components, whose tags begin with {@code prefix::} if there is one. */
    void anonymousComponentPath(String location, @Nullable String prefix);

    /** A view of a template in a string. The template is code: never build it from a user's input. */
    View inline(String template);

    /** Discards the compiled templates, so that each is read again. */
    void clearCompiled();

    /**
     * Compiles every Blade template, and reports syntax errors and the functions, classes, constants, views and
     * components that are named but do not exist.
     */
    Compilation compileAll();

    /**
     * How many templates there are, and what is wrong with them, each with its file, line and column.
     *
     * @param warnings text that looks like a directive which was never registered, and would be printed as it is
     */
    record Compilation(int templates, List<String> faults, List<String> warnings) {}
}
