package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.foundation.Application;
import java.util.Arrays;

/** What {@code app()} and {@code App::} give a template: facts about the application, and the allowed services. */
@PhpNative
final class TemplateApp {

    private final ViewEngine engine;
    private final Application application;

    TemplateApp(ViewEngine engine) {
        this.engine = engine;
        this.application = engine.application();
    }

    public Object make(String service) {
        return engine.symbols().service(service);
    }

    public boolean bound(String service) {
        return engine.symbols().hasService(service);
    }

    /** The environment's name or, given names, whether it has one of them. */
    public Object environment(Object... names) {
        String[] patterns = Arrays.stream(names)
                .flatMap(name -> PhpArray.cast(name).texts().stream())
                .toArray(String[]::new);
        return names.length == 0 ? application.environment() : application.environment(patterns);
    }

    public boolean isProduction() {
        return application.isProduction();
    }

    public boolean isLocal() {
        return application.isLocal();
    }

    public boolean runningUnitTests() {
        return application.runningUnitTests();
    }

    public boolean runningInConsole() {
        return application.runningInConsole();
    }

    public boolean hasDebugModeEnabled() {
        return application.hasDebugModeEnabled();
    }

    public String getLocale() {
        return application.getLocale();
    }

    public String currentLocale() {
        return application.getLocale();
    }

    public String getFallbackLocale() {
        return application.getFallbackLocale();
    }

    public boolean isLocale(String locale) {
        return application.getLocale().equals(locale);
    }
}
