package io.github.laravelspring.view;

import io.github.laravelspring.foundation.Swappable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes views of Blade and Thymeleaf templates. Thread-safe. */
@Swappable
public interface ViewFactory {

    /** The view of this name, or a {@link ViewNotFoundException}. */
    View make(String name, Map<String, ?> data);

    boolean exists(String name);

    /** The first of the views that exists. */
    default View first(List<String> names, Map<String, ?> data) {
        String name = names.stream()
                .filter(this::exists)
                .findFirst()
                .orElseThrow(() -> new ViewNotFoundException("None of the views " + names + " exists."));
        return make(name, data);
    }

    /** Gives every view a variable, until the current request or job ends; outside any, for good. */
    void share(String key, @Nullable Object value);

    /** Runs the composer just before a view with one of the names renders. In a name, {@code *} matches any text. */
    void composer(List<String> patterns, ViewComposer composer);

    /** Runs the creator as soon as a view with one of the names is made. */
    void creator(List<String> patterns, ViewComposer creator);

    /** Adds a folder, such as {@code classpath:themes/dark/}, that is searched after the configured ones. */
    void addLocation(String location);

    /** Adds a folder for {@code namespace::} names. The app's {@code views/vendor/<namespace>/} overrides it. */
    void addNamespace(String namespace, String location);
}
