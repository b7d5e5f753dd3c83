package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of a component that is only a template. Its attribute bag is made when it is first read. */
final class AnonymousScope extends ComponentScope {

    private final TagAttributes attributes;
    private @Nullable Map<String, @Nullable Object> props;
    private boolean wasRead;

    AnonymousScope(TagAttributes attributes, PhpVariables shared) {
        super(shared);
        this.attributes = attributes;
    }

    /** Applies {@code @props} to the variables yet to be read; false if some have been read already. */
    boolean declareProps(Map<String, @Nullable Object> defaults) {
        boolean possible = !wasRead && props == null;
        if (possible) {
            props = defaults;
        }
        return possible;
    }

    @Override
    @Nullable
    Object given(String name) {
        return attributes.find(name);
    }

    @Override
    @Nullable
    Object data(String name) {
        wasRead = true;
        Map<String, @Nullable Object> defaults = props;
        if (name.equals("attributes")) {
            return attributes.bag(variable -> defaults != null && defaults.containsKey(variable));
        }
        Object value = attributes.find(name);
        if (defaults == null) {
            return value;
        }
        if (!defaults.containsKey(name)) {
            return attributes.hasExactly(name) ? PhpTypes.MISSING : value;
        }
        boolean unset = value == null || value == PhpTypes.MISSING;
        return unset && defaults.get(name) != PhpTypes.MISSING ? defaults.get(name) : value;
    }

    @Override
    Collection<String> givenNames() {
        List<String> names = new ArrayList<>(attributes.variables());
        names.addAll(props == null ? Set.of() : props.keySet());
        names.add("attributes");
        return names;
    }
}
