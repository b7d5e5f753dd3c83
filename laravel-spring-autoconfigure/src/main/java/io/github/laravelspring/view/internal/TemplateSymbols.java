package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.support.Macroable;
import io.github.laravelspring.support.internal.Suggestions;
import io.github.laravelspring.view.TemplateFunction;
import io.github.laravelspring.view.TemplateRegistry;
import io.github.laravelspring.view.ViewErrorBag;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The functions, classes, services and shared data of one application's templates. Thread-safe. */
final class TemplateSymbols implements TemplateRegistry {

    private static final ScopeKey<Map<String, @Nullable Object>> SHARED = ScopeKey.named("view.shared");

    private final Application application;
    private final PhpLibrary library;
    private final Map<String, Supplier<?>> computed = new ConcurrentHashMap<>();
    private final Map<String, Class<?>> services = new ConcurrentHashMap<>();

    TemplateSymbols(Application application) {
        this.application = application;
        this.library = new PhpLibrary(application::clock, application::getLocale);
    }

    static synchronized void share(Application application, String key, @Nullable Object value) {
        Map<String, @Nullable Object> shared =
                new HashMap<>(Objects.requireNonNullElse(application.scope().get(SHARED), Map.of()));
        shared.put(key, value);
        application.scope().put(SHARED, shared);
    }

    PhpLibrary library() {
        return library;
    }

    @Override
    public void function(String name, TemplateFunction function) {
        library.addFunction(name, CallArguments.adapt(function));
    }

    @Override
    public void functions(Object source) {
        library.addFunctions(source);
    }

    @Override
    public void staticClass(String name, Class<?> type) {
        library.addClass(name).setJavaType(type).addStatics(type);
    }

    @Override
    public <T> void facade(String name, Class<T> type, Supplier<? extends T> target) {
        library.addClass(name).addFacade(type, target).setFallback(method -> {
            if (!Macroable.class.isAssignableFrom(type) || !((Macroable) target.get()).hasMacro(method)) {
                return null;
            }
            return (frame, receiver, arguments) -> frame.invoke(target.get(), method, arguments);
        });
    }

    @Override
    public void staticMethod(String className, String method, TemplateFunction function) {
        library.addClass(className).addMethod(method, CallArguments.adapt(function));
    }

    @Override
    public void constant(String name, Object value) {
        library.addConstant(name, value);
    }

    @Override
    public void shared(String name, Supplier<?> value) {
        computed.put(name, value);
    }

    @Override
    public void service(String name, Class<?> type) {
        services.put(PhpLibrary.simpleName(name), type);
    }

    @Override
    public void allow(Class<?> type) {
        library.allow(type);
    }

    boolean hasService(String name) {
        return services.containsKey(PhpLibrary.simpleName(name));
    }

    Object service(String name) {
        Class<?> type = services.get(PhpLibrary.simpleName(name));
        if (type == null) {
            throw new PhpError("Templates may not use the service '" + name + "'."
                    + Suggestions.didYouMean(PhpLibrary.simpleName(name), services.keySet())
                    + " Allow it with Blade.service(...).");
        }
        return application.make(type);
    }

    /** What every view of one render sees behind its own data. */
    PhpVariables sharedVariables() {
        return new PhpVariables() {
            private final Map<String, @Nullable Object> values = new HashMap<>();

            @Override
            public @Nullable Object find(String name) {
                Map<String, @Nullable Object> shared = sharedInScope();
                Supplier<?> supplier = computed.get(name);
                if (shared.containsKey(name) || supplier == null) {
                    return shared.getOrDefault(name, PhpTypes.MISSING);
                }
                if (!values.containsKey(name)) {
                    Object value = supplier.get();
                    values.put(name, value == null && name.equals("errors") ? ViewErrorBag.EMPTY : value);
                }
                return values.get(name);
            }

            @Override
            public Set<String> names() {
                Set<String> names = new LinkedHashSet<>(computed.keySet());
                names.addAll(sharedInScope().keySet());
                return names;
            }
        };
    }

    private Map<String, @Nullable Object> sharedInScope() {
        return Objects.requireNonNullElse(application.scope().get(SHARED), Map.of());
    }
}
