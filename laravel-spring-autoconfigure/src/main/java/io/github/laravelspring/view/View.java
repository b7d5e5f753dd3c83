package io.github.laravelspring.view;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.MessageBag;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A template with its data, and the facade of the {@link ViewFactory}. A controller can return one. Names use dots
 * for folders, and {@code namespace::} for a package's views. An instance is not thread-safe.
 */
public interface View extends Htmlable {

    /** The view of this name, or a {@link ViewNotFoundException}. */
    static View make(String name) {
        return factory().make(name, Map.of());
    }

    static View make(String name, Map<String, ?> data) {
        return factory().make(name, data);
    }

    static View first(List<String> names, Map<String, ?> data) {
        return factory().first(names, data);
    }

    static boolean exists(String name) {
        return factory().exists(name);
    }

    static void share(String key, @Nullable Object value) {
        factory().share(key, value);
    }

    static void composer(String pattern, ViewComposer composer) {
        factory().composer(List.of(pattern), composer);
    }

    static void composer(List<String> patterns, ViewComposer composer) {
        factory().composer(patterns, composer);
    }

    /** Registers a composer that the container makes for each use. */
    static void composer(String pattern, Class<? extends ViewComposer> composer) {
        composer(List.of(pattern), composer);
    }

    static void composer(List<String> patterns, Class<? extends ViewComposer> composer) {
        factory().composer(patterns, view -> App.make(composer).compose(view));
    }

    static void creator(String pattern, ViewComposer creator) {
        factory().creator(List.of(pattern), creator);
    }

    static void creator(String pattern, Class<? extends ViewComposer> creator) {
        creator(pattern, view -> App.make(creator).compose(view));
    }

    static void addLocation(String location) {
        factory().addLocation(location);
    }

    static void addNamespace(String namespace, String location) {
        factory().addNamespace(namespace, location);
    }

    private static ViewFactory factory() {
        return Facade.root(ViewFactory.class);
    }

    String name();

    /** The view's own data, without what is shared. */
    Map<String, @Nullable Object> data();

    View with(String key, @Nullable Object value);

    View with(Map<String, ?> data);

    /** Makes the bag the default one of this view's {@code $errors}. */
    default View withErrors(MessageBag errors) {
        return with("errors", ViewErrorBag.of(errors));
    }

    /** Limits the output to these {@code @fragment} blocks, in this order. */
    View fragments(List<String> names);

    default View fragment(String name) {
        return fragments(List.of(name));
    }

    default View fragmentIf(boolean condition, String name) {
        return condition ? fragment(name) : this;
    }

    default View fragmentsIf(boolean condition, List<String> names) {
        return condition ? fragments(names) : this;
    }

    /**
     * While this view renders, looks for a namespace's views and components in one of its folders: with
     * {@code ("mail", "text")}, {@code <x-mail::button>} is the view {@code mail::text.button}.
     */
    View usingFolder(String namespace, String folder);

    /** While this view renders, escapes <code>{{ }}</code> with this function, for output that is not plain HTML. */
    View escapingWith(UnaryOperator<String> escaper);

    /** Runs the composers and the template. A fault in it is a {@link ViewException}. */
    String render();

    @Override
    default String toHtml() {
        return render();
    }
}
