package io.github.laravelspring.auth.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** The application's classes by simple name, which is all that a template's {@code Post::class} tells. */
final class ApplicationClasses {

    private final Application application;
    private final SingletonSupplier<Map<String, String>> names = SingletonSupplier.of(this::scan);

    ApplicationClasses(Application application) {
        this.application = application;
    }

    Optional<Class<?>> find(String written) {
        String simpleName = Str.afterLast(Str.afterLast(written, "\\"), ".");
        if (simpleName.isEmpty() || !Character.isUpperCase(simpleName.charAt(0))) {
            return Optional.empty();
        }
        return Optional.ofNullable(names.obtain().get(simpleName))
                .map(name ->
                        ClassUtils.resolveClassName(name, application.context().getClassLoader()));
    }

    private Map<String, String> scan() {
        Map<String, String> found = new HashMap<>();
        try {
            for (String packageName : application.packages()) {
                String folder = packageName.replace('.', '/') + "/";
                for (Resource file : application.context().getResources("classpath*:" + folder + "**/*.class")) {
                    String name = packageName + "."
                            + Str.chopEnd(Str.afterLast(file.getURL().toString(), folder), ".class")
                                    .replace('/', '.');
                    found.putIfAbsent(Str.afterLast(Str.afterLast(name, "."), "$"), name);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return found;
    }
}
