package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.foundation.Application;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.util.ClassUtils;

/** Finds classes that need not be beans. */
public final class ClassScan {

    private ClassScan() {}

    /** The concrete top-level subtypes in these packages and those below them. */
    public static <T> List<Class<? extends T>> subtypes(Application application, List<String> packages, Class<T> type) {
        ApplicationContext context = application.context();
        var scanner = new ClassPathScanningCandidateComponentProvider(false, context.getEnvironment());
        scanner.setResourceLoader(context);
        scanner.addIncludeFilter(new AssignableTypeFilter(type));
        return packages.stream()
                .flatMap(name -> scanner.findCandidateComponents(name).stream())
                .map(found ->
                        ClassUtils.resolveClassName(requireNonNull(found.getBeanClassName()), context.getClassLoader()))
                .filter(found -> found.getEnclosingClass() == null)
                .<Class<? extends T>>map(found -> found.asSubclass(type))
                .toList();
    }
}
