package io.github.laravelspring.validation.internal;

import io.github.laravelspring.validation.Rules;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Tells {@link Rules} which property of which bean is being validated. Jakarta Validation gives a constraint only the
 * value, but asks its resolver about the property just beforehand. Every answer is the wrapped resolver's.
 */
public final class PropertyTracker implements TraversableResolver {

    private static final ThreadLocal<Property> CURRENT = new ThreadLocal<>();

    private static final ClassValue<Map<String, Rules>> ANNOTATED = new ClassValue<>() {
        @Override
        protected Map<String, Rules> computeValue(Class<?> type) {
            Map<String, Rules> properties = new HashMap<>();
            ReflectionUtils.doWithFields(
                    type, field -> properties.putIfAbsent(field.getName(), field.getAnnotation(Rules.class)));
            ReflectionUtils.doWithMethods(
                    type,
                    method -> properties.putIfAbsent(
                            StringUtils.uncapitalizeAsProperty(method.getName().replaceFirst("^(get|is|has)", "")),
                            method.getAnnotation(Rules.class)));
            return properties;
        }
    };

    private final TraversableResolver resolver;

    public PropertyTracker(TraversableResolver resolver) {
        this.resolver = resolver;
    }

    /** The property that carries these rules, or null when they are on a parameter or a type argument. */
    static @Nullable Property take(Rules rules) {
        Property property = CURRENT.get();
        if (property == null || !property.rules().equals(rules)) {
            return null;
        }
        CURRENT.remove();
        return property;
    }

    @Override
    public boolean isReachable(
            @Nullable Object bean, Path.Node property, Class<?> rootType, Path path, ElementType elementType) {
        Rules rules = bean == null ? null : ANNOTATED.get(bean.getClass()).get(property.getName());
        if (rules == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(new Property(new WeakReference<>(bean), property.getName(), rules));
        }
        return resolver.isReachable(bean, property, rootType, path, elementType);
    }

    @Override
    public boolean isCascadable(
            @Nullable Object bean, Path.Node property, Class<?> rootType, Path path, ElementType elementType) {
        CURRENT.remove();
        return resolver.isCascadable(bean, property, rootType, path, elementType);
    }

    /** The bean is held weakly, since nothing marks the end of a validation. */
    record Property(WeakReference<Object> bean, String name, Rules rules) {}
}
