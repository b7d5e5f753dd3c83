package io.github.laravelspring.validation.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.validation.Rules;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** What reflection says about a record, kept for each class. */
record RecordShape(Constructor<?> constructor, List<Component> components) {

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return new RecordShape(
                    declared(type, types),
                    Arrays.stream(components).map(Component::of).toList());
        }
    };

    static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    /** A null stands for zero or false where the component is primitive. */
    Object instantiate(List<@Nullable Object> arguments) {
        try {
            return BeanUtils.instantiateClass(constructor, arguments.toArray());
        } catch (BeanInstantiationException failure) {
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
        }
    }

    private static Constructor<?> declared(Class<?> type, Class<?>[] parameterTypes) {
        try {
            return ReflectionUtils.accessibleConstructor(type, parameterTypes);
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(type + " lacks its canonical constructor.", impossible);
        }
    }

    /** A component, with the key that names it in errors when the input has it under neither spelling. */
    record Component(
            String name,
            String key,
            AnnotatedType type,
            @Nullable Rules rules) {

        static Component of(RecordComponent component) {
            AnnotatedElement field = Objects.requireNonNull(
                    ReflectionUtils.findField(component.getDeclaringRecord(), component.getName()));
            JsonProperty renamed = field.getAnnotation(JsonProperty.class);
            JsonNaming naming = component.getDeclaringRecord().getAnnotation(JsonNaming.class);
            boolean snake = naming != null && naming.value() == PropertyNamingStrategies.SnakeCaseStrategy.class;
            String key = snake ? Str.snake(component.getName()) : component.getName();
            return new Component(
                    component.getName(),
                    renamed == null || renamed.value().isEmpty() ? key : renamed.value(),
                    component.getAnnotatedType(),
                    field.getAnnotation(Rules.class));
        }
    }
}
