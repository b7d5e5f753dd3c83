package io.github.laravelspring.packages;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.database.internal.MigrationPackages;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.foundation.internal.SourceTree;
import io.github.laravelspring.packages.internal.Publication;
import io.github.laravelspring.packages.internal.Publications;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.translation.Translator;
import io.github.laravelspring.view.ViewFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.util.ResourceUtils;

/**
 * The provider of a package: a jar that names it in {@code META-INF/spring.factories}. Locations are on the class path,
 * as in {@code "classpath:courier/views"}. A part whose component the application has switched off is left out.
 */
public abstract class PackageServiceProvider extends ServiceProvider {

    /**
     * Puts the settings of a YAML or properties file under a key, beneath all that the application sets. Its published
     * copy, {@code config/<key>.yml}, goes between the two. Call it in {@code register}, so that beans are made with it.
     */
    protected final void mergeConfigFrom(String location, String key) {
        new PackageConfig(App.current().context()).merge(location, key);
    }

    /** The routes come after the application's own. */
    protected final void loadRoutesFrom(Class<? extends Routes> routes) {
        makeBean(routes);
    }

    /** Has {@code migrate} run the migrations in a Java package. One of the application's with the same name wins. */
    protected final void loadMigrationsFrom(String packageName) {
        whenBooting(MigrationPackages.class, packages -> packages.add(packageName));
    }

    /** Makes the folder's views {@code namespace::name}, which {@code views/vendor/<namespace>} overrides. */
    protected final void loadViewsFrom(String location, String namespace) {
        whenBooting(ViewFactory.class, views -> views.addNamespace(namespace, onClassPath(location)));
    }

    /** Makes the folder's lines {@code namespace::group.key}, which {@code lang/vendor/<namespace>} overrides. */
    protected final void loadTranslationsFrom(String location, String namespace) {
        whenBooting(Translator.class, translator -> translator.addNamespace(namespace, onClassPath(location)));
    }

    /** Adds a folder of files such as {@code fr.json}, whose keys have no namespace. */
    protected final void loadJsonTranslationsFrom(String location) {
        whenBooting(Translator.class, translator -> translator.addPath(onClassPath(location)));
    }

    @SafeVarargs
    protected final void commands(Class<? extends Command>... commands) {
        for (Class<? extends Command> command : commands) {
            whenBooting(ConsoleKernel.class, kernel -> kernel.add(App.make(command)));
        }
    }

    /** Offers a file or a folder to {@code vendor:publish}. */
    protected final void publishes(String location, Path target, String... tags) {
        Publication publication = new Publication(getClass().getName(), location, target, List.of(tags));
        whenBooting(Publications.class, publications -> publications.add(publication));
    }

    protected final void publishes(Map<String, Path> targets, String... tags) {
        targets.forEach((location, target) -> publishes(location, target, tags));
    }

    /** A place in the project's {@code src/main/resources}. */
    protected static Path resourcePath(String path) {
        return new SourceTree(App.current()).resources().resolve(path);
    }

    protected static Path configPath(String path) {
        return resourcePath("config").resolve(path);
    }

    protected static Path langPath(String path) {
        return resourcePath("lang").resolve(path);
    }

    /** A place among the files that Spring serves as they are. */
    protected static Path publicPath(String path) {
        return resourcePath("static").resolve(path);
    }

    /** A place in the application's Java package {@code database}. A source file that is published there joins it. */
    protected static Path databasePath(String path) {
        SourceTree project = new SourceTree(App.current());
        return project.folderOf(project.basePackage()).resolve("database").resolve(path);
    }

    private static <T> void makeBean(Class<T> type) {
        if (!App.bound(type)) {
            App.singleton(type, application -> application.makeWith(type, Map.of()));
        }
    }

    private static <T> void whenBooting(Class<T> component, Consumer<T> action) {
        Application application = App.current();
        application.booting(() -> application.find(component).ifPresent(action));
    }

    private static String onClassPath(String location) {
        return ResourceUtils.isUrl(location) ? location : ResourceUtils.CLASSPATH_URL_PREFIX + location;
    }
}
