package io.github.laravelspring.database.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.ClassScan;
import io.github.laravelspring.support.internal.Suggestions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** Finds an app's migrations, seeders and models, which need not be beans. */
public final class AppClasses {

    private AppClasses() {}

    /** The concrete top-level subtypes in the app's packages, and the classes of beans of that type, by name. */
    public static <T> List<Class<? extends T>> subtypesOf(Application application, Class<T> type) {
        ApplicationContext context = application.context();
        Stream<Class<? extends T>> scanned = ClassScan.subtypes(application, application.packages(), type).stream();
        Stream<Class<?>> beans = context.getBeansOfType(type).values().stream().map(ClassUtils::getUserClass);
        return Stream.concat(scanned, beans)
                .distinct()
                .sorted(Comparator.comparing(Class::getSimpleName))
                .<Class<? extends T>>map(found -> found.asSubclass(type))
                .toList();
    }

    /** The subtype with this simple or full name. */
    public static <T> Class<? extends T> named(Application application, Class<T> type, String name) {
        List<Class<? extends T>> candidates = subtypesOf(application, type);
        List<Class<? extends T>> matches = candidates.stream()
                .filter(candidate -> candidate.getSimpleName().equals(name)
                        || candidate.getName().equals(name))
                .toList();
        if (matches.size() > 1) {
            throw new IllegalArgumentException("'" + name + "' could be any of " + matches + ". Give its full name.");
        }
        if (matches.isEmpty()) {
            List<String> names = candidates.stream().map(Class::getSimpleName).toList();
            throw new IllegalArgumentException("No " + type.getSimpleName() + " in the app's packages is called '"
                    + name + "'." + Suggestions.didYouMean(name, names));
        }
        return matches.get(0);
    }
}
