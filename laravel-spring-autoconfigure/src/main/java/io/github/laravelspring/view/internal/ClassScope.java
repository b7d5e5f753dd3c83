package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.view.ComponentAttributeBag;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewComponent;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables of a component with a class: its public members, and the attributes that its constructor left. */
final class ClassScope extends ComponentScope {

    private static final Set<String> RESERVED =
            Set.of("render", "shouldRender", "except", "toString", "equals", "hashCode");

    private final PhpFrame frame;
    private final String tagName;
    private final ViewComponent component;
    private final ComponentAttributeBag attributes;

    /** A method as a variable. Printing it calls it. */
    private record BoundMethod(PhpFrame frame, Object target, String name) implements PhpCallable {

        @Override
        public @Nullable Object call(@Nullable Object... arguments) {
            return frame.invoke(target, name, arguments);
        }

        @Override
        public String toString() {
            return PhpTypes.text(call());
        }
    }

    ClassScope(PhpFrame frame, String tagName, ComponentConstructor.Made made, PhpVariables shared) {
        super(shared);
        this.frame = frame;
        this.tagName = tagName;
        this.component = made.component();
        this.attributes = made.attributes();
    }

    ViewComponent component() {
        return component;
    }

    View view() {
        return component.render(new ViewComponent.Tag(tagName, attributes, defaultSlot()));
    }

    @Override
    @Nullable
    Object given(String name) {
        if (name.equals("attributes") || name.equals("componentName")) {
            return name.equals("attributes") ? attributes : tagName;
        }
        if (RESERVED.contains(name) || component.except().contains(name)) {
            return PhpTypes.MISSING;
        }
        boolean isMethod = !Members.names(component.getClass()).contains(name)
                && methodNames().anyMatch(name::equals);
        return isMethod ? new BoundMethod(frame, component, name) : frame.property(component, name);
    }

    @Override
    Collection<String> givenNames() {
        return Stream.of(
                        Members.names(component.getClass()).stream(),
                        methodNames(),
                        Stream.of("attributes", "componentName"))
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<String> methodNames() {
        return Arrays.stream(component.getClass().getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class)
                .map(Method::getName);
    }
}
