package io.github.laravelspring.view;

import io.github.laravelspring.support.Str;
import java.util.Set;

/**
 * A Blade component with a class, often a record. Its constructor takes the tag's attributes by name and the rest from
 * the container; its public members are variables of its view. Classes in the app's {@code view.components} package are
 * found by their tags' names.
 */
public interface ViewComponent {

    /** The component's view; by default {@code components.} and the class's name in kebab case. */
    default View render() {
        return View.make("components." + Str.kebab(getClass().getSimpleName()));
    }

    /** The view, for a component that chooses it by how its tag was written. */
    default View render(Tag tag) {
        return render();
    }

    default boolean shouldRender() {
        return true;
    }

    /** The public members that the view does not get. */
    default Set<String> except() {
        return Set.of();
    }

    /** The name after {@code x-}, the attributes that the constructor did not take, and the default slot. */
    record Tag(String componentName, ComponentAttributeBag attributes, ComponentSlot slot) {}
}
