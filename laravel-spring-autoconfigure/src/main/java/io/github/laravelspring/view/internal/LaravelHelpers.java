package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.library.PhpStandardLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.translation.Translator;
import io.github.laravelspring.view.ComponentAttributeBag;
import io.github.laravelspring.view.Js;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewErrorBag;
import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Laravel's helper functions that need the application, as templates call them. */
@PhpNative
final class LaravelHelpers {

    private final ViewEngine engine;
    private final Application application;
    private final TemplateApp app;

    private LaravelHelpers(ViewEngine engine) {
        this.engine = engine;
        this.application = engine.application();
        this.app = new TemplateApp(engine);
    }

    /** Registers PHP's functions and those of Laravel that belong to no higher component. */
    static void install(ViewEngine engine, TemplateSymbols symbols) {
        LaravelHelpers helpers = new LaravelHelpers(engine);
        PhpLibrary library = symbols.library();
        PhpStandardLibrary.install(library);
        TemplateMarkdown.install(library);
        library.addExtension(new ErrorBagExtension());
        library.addFunctions(helpers);
        library.addFunction("__", library.function("trans"));
        symbols.shared("errors", () -> ViewErrorBag.EMPTY);
        symbols.staticClass("Js", Js.class);
        symbols.facade("App", TemplateApp.class, () -> helpers.app);
        library.addClass("Arr")
                .addMethod(
                        "toCssClasses",
                        (frame, receiver, arguments) ->
                                CssLists.classes(PhpArray.of(arguments).get(0)))
                .addMethod(
                        "toCssStyles",
                        (frame, receiver, arguments) ->
                                CssLists.styles(PhpArray.of(arguments).get(0)));
        library.addClass("ComponentAttributeBag")
                .setJavaType(ComponentAttributeBag.class)
                .setConstructor(CallArguments.adapt(arguments -> ComponentAttributeBag.EMPTY.merge(arguments.map(0))));
        helpers.installFacades(symbols);
    }

    private void installFacades(TemplateSymbols symbols) {
        PhpLibrary library = symbols.library();
        symbols.facade("View", TemplateViews.class, () -> new TemplateViews(engine));
        symbols.staticMethod(
                "Blade",
                "render",
                arguments -> engine.compiler()
                        .inline(arguments.string(0))
                        .with(arguments.map(1))
                        .render());
        symbols.staticMethod("Config", "has", arguments -> settings().has(arguments.string(0)));
        library.addClass("Config").addMethod("get", library.function("config"));
        library.addClass("Lang")
                .addMethod("get", library.function("trans"))
                .addMethod("choice", library.function("trans_choice"));
        symbols.staticMethod(
                "Lang", "has", arguments -> translator().has(arguments.string(0), arguments.get(1, String.class)));
        symbols.staticMethod(
                "Lang",
                "hasForLocale",
                arguments -> translator().hasForLocale(arguments.string(0), arguments.get(1, String.class)));
        symbols.staticMethod("Lang", "getLocale", arguments -> application.getLocale());
        symbols.staticMethod("Lang", "locale", arguments -> application.getLocale());
    }

    public Object app(@Nullable String service) {
        return service == null ? app : app.make(service);
    }

    public Object resolve(String service) {
        return app.make(service);
    }

    public @Nullable Object config(String key, @Nullable Object fallback) {
        Object value = settings().get(key);
        return value == null ? fallback : value;
    }

    public Object view(@Nullable String name, @Nullable PhpArray data) {
        TemplateViews views = new TemplateViews(engine);
        return name == null ? views : views.make(name, data);
    }

    public @Nullable Object trans(@Nullable String key, @Nullable PhpArray replace, @Nullable String locale) {
        if (key == null) {
            return null;
        }
        Translator translator = translator();
        Map<String, @Nullable Object> replacements = replacements(replace);
        Object found = translator.find(key, replacements, locale);
        return found != null ? found : translator.replace(key, replacements);
    }

    public String transChoice(
            PhpFrame frame, String key, @Nullable Object number, @Nullable PhpArray replace, @Nullable String locale) {
        Object count =
                PhpTypes.isIterable(number) ? PhpCallables.from(frame, "count").call(number) : number;
        return translator().choice(key, PhpTypes.number(count), replacements(replace), locale);
    }

    public String basePath(@PhpDefault("") String path) {
        return application.basePath(path).toString();
    }

    public String storagePath(@PhpDefault("") String path) {
        return application.storagePath(path).toString();
    }

    public String publicPath(@PhpDefault("") String path) {
        return basePath("public/" + path);
    }

    public String resourcePath(@PhpDefault("") String path) {
        return basePath("src/main/resources/" + path);
    }

    public void obStart(PhpFrame frame) {
        Rendering.of(frame).begin("ob_start", "");
    }

    public String obGetClean(PhpFrame frame) {
        Rendering rendering = Rendering.of(frame);
        return rendering.cut(rendering.end("ob_start").start());
    }

    public String e(@Nullable Object value, @PhpDefault("true") boolean doubleEncode) {
        return value instanceof Htmlable html ? html.toHtml() : PhpHtml.escape(PhpTypes.text(value), doubleEncode);
    }

    public HtmlString csrfField(PhpFrame frame) {
        String token = PhpHtml.escape(
                PhpTypes.text(PhpCallables.from(frame, "csrf_token").call()));
        return new HtmlString("<input type=\"hidden\" name=\"_token\" value=\"" + token + "\" autocomplete=\"off\">");
    }

    public HtmlString methodField(String method) {
        return new HtmlString("<input type=\"hidden\" name=\"_method\" value=\"" + PhpHtml.escape(method) + "\">");
    }

    private static Map<String, @Nullable Object> replacements(@Nullable PhpArray replace) {
        if (replace == null) {
            return Map.of();
        }
        Map<String, @Nullable Object> values = replace.toJavaMap();
        values.replaceAll((name, value) ->
                value instanceof ZonedDateTime || value instanceof View ? PhpTypes.text(value) : value);
        return values;
    }

    private ConfigRepository settings() {
        return application.make(ConfigRepository.class);
    }

    private Translator translator() {
        return application
                .find(Translator.class)
                .orElseThrow(() -> new PhpError("Translation is off. Set laravel.translation.enabled to true."));
    }
}
