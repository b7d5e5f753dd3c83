package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.BindingResolutionException;
import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.foundation.ContextualBinding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.StringUtils;

/** What {@code when(…).needs(…).give(…)} has declared. */
final class ContextualBindings {

    private final Application application;
    private final Map<Key, Function<DependencyDescriptor, @Nullable Object>> suppliers = new ConcurrentHashMap<>();

    ContextualBindings(Application application) {
        this.application = application;
    }

    ContextualBinding when(List<Class<?>> consumers) {
        return new ContextualBinding() {
            @Override
            public ContextualBinding.Need needs(Class<?> type) {
                return new Declaration(consumers, type);
            }

            @Override
            public ContextualBinding.Need needs(String name) {
                return new Declaration(consumers, StringUtils.trimLeadingCharacter(name, '$'));
            }
        };
    }

    @Nullable
    Object resolve(DependencyDescriptor dependency) {
        if (suppliers.isEmpty() || (dependency.getField() == null && dependency.getMethodParameter() == null)) {
            return null;
        }
        Class<?> consumer = dependency.getMember().getDeclaringClass();
        return Stream.of(dependency.getDependencyName(), dependency.getDependencyType(), elementType(dependency))
                .filter(Objects::nonNull)
                .map(need -> suppliers.get(new Key(consumer, need)))
                .filter(Objects::nonNull)
                .findFirst()
                .map(supplier -> convert(supplier.apply(dependency), dependency.getTypeDescriptor()))
                .orElse(null);
    }

    private static @Nullable Class<?> elementType(DependencyDescriptor dependency) {
        ResolvableType type = dependency.getResolvableType();
        return (type.isArray() ? type.getComponentType() : type.asCollection().getGeneric()).resolve();
    }

    private static @Nullable Object convert(@Nullable Object value, TypeDescriptor target) {
        return ApplicationConversionService.getSharedInstance().convert(value, target);
    }

    private Object makeClasses(Object value, DependencyDescriptor dependency) {
        if (value instanceof Class<?> type && dependency.getDependencyType() != Class.class) {
            return application.make(type);
        }
        if (value instanceof List<?> values && elementType(dependency) != Class.class) {
            return values.stream()
                    .map(element -> makeClasses(element, dependency))
                    .toList();
        }
        return value;
    }

    private Object configured(String key, DependencyDescriptor dependency) {
        Object value = application.make(ConfigRepository.class).get(key, dependency.getDependencyType());
        if (value == null) {
            throw new BindingResolutionException(
                    "giveConfig(\"%s\") found no such setting for %s.".formatted(key, dependency));
        }
        return value;
    }

    /** The need is a class or a name. */
    private record Key(Class<?> consumer, Object need) {}

    private final class Declaration implements ContextualBinding.Need {

        private final List<Class<?>> consumers;
        private final Object need;

        Declaration(List<Class<?>> consumers, Object need) {
            this.consumers = consumers;
            this.need = need;
        }

        @Override
        public void give(Object value) {
            declare(dependency -> makeClasses(value, dependency));
        }

        @Override
        public void give(Function<Application, ?> factory) {
            declare(dependency -> factory.apply(application));
        }

        @Override
        public void giveTagged(String tag) {
            declare(dependency -> application.tagged(tag, Object.class));
        }

        @Override
        public void giveConfig(String key) {
            declare(dependency -> configured(key, dependency));
        }

        private void declare(Function<DependencyDescriptor, @Nullable Object> supplier) {
            consumers.forEach(consumer -> suppliers.put(new Key(consumer, need), supplier));
        }
    }
}
