package io.github.laravelspring.packages.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.SourceTree;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** All that {@code vendor:publish} can copy. Thread-safe. */
public final class Publications {

    private static final String LIBRARY = "laravel-spring";

    private final SourceTree project;
    private final List<Publication> offered = new CopyOnWriteArrayList<>();

    public Publications(Application application) {
        this.project = new SourceTree(application);
    }

    public void add(Publication publication) {
        offered.add(publication);
    }

    public List<Publication> all() {
        Stream<Publication> library = Stream.of(
                ofLibrary("views/errors/default.blade.html", "views/errors/4xx.blade.html", "errors"),
                ofLibrary("views/errors/default.blade.html", "views/errors/5xx.blade.html", "errors"),
                ofLibrary("lang", "lang", "lang"),
                ofLibrary("views/mail", "views/vendor/mail", "mail"),
                ofLibrary("views/notifications", "views/vendor/notifications", "notifications"),
                ofLibrary("views/pagination", "views/vendor/pagination", "pagination"));
        return Stream.concat(library, offered.stream()).toList();
    }

    private Publication ofLibrary(String source, String target, String tag) {
        return new Publication(
                LIBRARY, LIBRARY + "/" + source, project.resources().resolve(target), List.of("laravel-" + tag));
    }
}
