package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.JavaConversion;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.view.BladeCompiler;
import io.github.laravelspring.view.ViewContributor;
import io.github.laravelspring.view.ViewException;
import io.github.laravelspring.view.ViewFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** One application's templates and what they can use. Nothing is read or reflected on before the first use. */
public final class ViewEngine {

    private static final int MAX_INITIAL_BUFFER = 64 * 1024;

    private final Application application;
    private final ViewFinder finder;
    private final Directives directives = new Directives();
    private final Templates templates;
    private final Components components;
    private final Map<String, Components.Definition> resolvedComponents = new ConcurrentHashMap<>();
    private final ViewHooks composers = new ViewHooks();
    private final ViewHooks creators = new ViewHooks();
    private final AtomicReference<Printer> printer = new AtomicReference<>(Printer.DEFAULT);
    private final Supplier<List<ViewContributor>> contributors;

    @SuppressWarnings("ThreadLocalUsage") // One for each application, since two may render on one thread.
    private final ThreadLocal<@Nullable Rendering> current = new ThreadLocal<>();

    private volatile @Nullable TemplateSymbols symbols;
    private @Nullable TemplateSymbols symbolsInProgress;

    /** The length of a recent page, which the next one's buffer starts at. Races do no harm. */
    private int recentLength;

    public ViewEngine(
            Application application,
            List<String> paths,
            boolean reloads,
            Supplier<List<ViewContributor>> contributors,
            Supplier<@Nullable ForeignTemplates> foreign) {
        this.application = application;
        this.contributors = contributors;
        this.finder = new ViewFinder(application.context().getClassLoader(), paths);
        this.templates = new Templates(finder, directives, foreign, reloads);
        this.components = new Components(application, finder);
    }

    public ViewFactory factory() {
        return new EngineViewFactory(this);
    }

    public BladeCompiler compiler() {
        return new EngineBladeCompiler(this);
    }

    public boolean hasBladeView(String name) {
        return templates.exists(name, true);
    }

    public boolean hasFunction(String name) {
        return symbols().library().hasFunction(name);
    }

    /** Evaluates a function of the templates' library, or {@code Class::method}, for another engine. */
    public @Nullable Object call(String function, @Nullable Object... arguments) {
        return within(
                Map.of(),
                null,
                rendering -> JavaConversion.toJava(
                        PhpCallables.from(rendering.execution().emptyFrame(), function)
                                .call(arguments)));
    }

    /** A variable that all views share, or null. */
    public @Nullable Object shared(String name) {
        Object value = symbols().sharedVariables().find(name);
        return value == PhpTypes.MISSING ? null : value;
    }

    /** Runs the work in the render that this thread is in, or else in a new one. Options always need a new one. */
    <T extends @Nullable Object> T within(
            Map<String, String> folders, @Nullable UnaryOperator<String> escaper, Function<Rendering, T> work) {
        Rendering outer = current.get();
        if (outer != null && folders.isEmpty() && escaper == null) {
            return work.apply(outer);
        }
        Printer base = printer();
        StringBuilder output = new StringBuilder(recentLength);
        Rendering rendering = new Rendering(this, escaper == null ? base : base.escapingWith(escaper), folders, output);
        current.set(rendering);
        try {
            T result = work.apply(rendering);
            recentLength =
                    result instanceof String page ? Math.min(page.length() + 256, MAX_INITIAL_BUFFER) : recentLength;
            return result;
        } catch (PhpError error) {
            throw publicForm(error);
        } catch (StackOverflowError overflow) {
            throw new ViewException("A view's calls or data are nested too deeply to render.", overflow);
        } finally {
            current.set(outer);
        }
    }

    /** An exception that stands for an HTTP response, as {@code abort} throws, is not a fault of the template. */
    static RuntimeException publicForm(PhpError error) {
        Throwable cause = error.getCause();
        boolean isResponse = cause != null
                && ClassUtils.getAllInterfacesAsSet(cause).stream()
                        .anyMatch(type -> type.getName().equals("org.springframework.web.ErrorResponse"));
        return isResponse && cause instanceof RuntimeException response
                ? response
                : new ViewException(error.getMessage(), cause);
    }

    TemplateSymbols symbols() {
        TemplateSymbols ready = symbols;
        return ready != null ? ready : loadSymbols();
    }

    /** A contributor may use the Blade facade, and so come back here on the same thread. */
    private synchronized TemplateSymbols loadSymbols() {
        if (symbolsInProgress != null) {
            return symbolsInProgress;
        }
        TemplateSymbols loading = new TemplateSymbols(application);
        symbolsInProgress = loading;
        try {
            LaravelHelpers.install(this, loading);
            contributors.get().forEach(contributor -> contributor.contribute(loading));
            symbols = loading;
            return loading;
        } finally {
            symbolsInProgress = symbols;
        }
    }

    void clearCompiled() {
        templates.clear();
        resolvedComponents.clear();
    }

    Printer printer() {
        return Objects.requireNonNull(printer.get());
    }

    void changePrinter(UnaryOperator<Printer> change) {
        printer.updateAndGet(change);
    }

    Application application() {
        return application;
    }

    ViewFinder finder() {
        return finder;
    }

    Directives directives() {
        return directives;
    }

    Templates templates() {
        return templates;
    }

    Components components() {
        return components;
    }

    Map<String, Components.Definition> resolvedComponents() {
        return resolvedComponents;
    }

    ViewHooks composers() {
        return composers;
    }

    ViewHooks creators() {
        return creators;
    }
}
