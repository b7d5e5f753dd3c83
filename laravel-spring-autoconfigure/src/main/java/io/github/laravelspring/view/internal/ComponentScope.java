package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.view.ComponentAttributeBag;
import io.github.laravelspring.view.ComponentSlot;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of one use of a component: its slots, its data, and what all views share. */
abstract class ComponentScope implements PhpVariables {

    private static final ComponentSlot EMPTY_SLOT = new ComponentSlot("", ComponentAttributeBag.EMPTY);

    private final PhpVariables shared;
    private Map<String, @Nullable Object> slots = Map.of();
    private ComponentSlot defaultSlot = EMPTY_SLOT;

    ComponentScope(PhpVariables shared) {
        this.shared = shared;
    }

    /** What the component was given under this name, as {@code @aware} sees it; else {@link PhpTypes#MISSING}. */
    abstract @Nullable Object given(String name);

    abstract Collection<String> givenNames();

    final void setSlot(String name, @Nullable Object content) {
        slots = slots.isEmpty() ? new HashMap<>() : slots;
        slots.put(name, content);
    }

    final void setDefaultSlot(String content) {
        defaultSlot = content.isEmpty() ? EMPTY_SLOT : new ComponentSlot(content, ComponentAttributeBag.EMPTY);
    }

    final ComponentSlot defaultSlot() {
        return defaultSlot;
    }

    /** What the component's own view gets under this name, apart from slots; else {@link PhpTypes#MISSING}. */
    @Nullable
    Object data(String name) {
        return given(name);
    }

    @Override
    public final @Nullable Object find(String name) {
        if (!slots.isEmpty() && slots.containsKey(name)) {
            return slots.get(name);
        }
        Object value = name.equals("slot") ? defaultSlot : data(name);
        return value == PhpTypes.MISSING ? shared.find(name) : value;
    }

    @Override
    public final Set<String> names() {
        Set<String> names = new LinkedHashSet<>(shared.names());
        givenNames().stream().filter(name -> data(name) != PhpTypes.MISSING).forEach(names::add);
        names.addAll(slots.keySet());
        names.add("slot");
        return names;
    }

    /** The scope of {@code @component}, which is given an array. */
    static final class OfArray extends ComponentScope {

        private final PhpArray data;

        OfArray(PhpArray data, PhpVariables shared) {
            super(shared);
            this.data = data;
        }

        @Override
        @Nullable
        Object given(String name) {
            return data.find(name);
        }

        @Override
        Collection<String> givenNames() {
            return PhpArrays.toMap(data).keySet();
        }
    }
}
