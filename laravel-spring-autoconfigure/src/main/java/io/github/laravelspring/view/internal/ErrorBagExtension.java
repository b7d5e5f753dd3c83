package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpExtension;
import io.github.laravelspring.expression.internal.runtime.PhpFunction;
import io.github.laravelspring.expression.internal.runtime.PhpProperties;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.view.ViewErrorBag;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets {@code $errors} answer as its default bag does, and name its other bags as properties. */
public final class ErrorBagExtension implements PhpExtension {

    private static final Set<String> BAG_METHODS = Set.of(
            "hasAny",
            "missing",
            "keys",
            "messages",
            "getMessages",
            "toArray",
            "isEmpty",
            "isNotEmpty",
            "unique",
            "toJson");

    /** The bag of that name in a view's {@code $errors}, whatever the view was given as those. */
    public static MessageBag bagOf(@Nullable Object errors, String name) {
        if (errors instanceof ViewErrorBag bags) {
            return bags.getBag(name);
        }
        return errors instanceof MessageBag bag && name.equals(ViewErrorBag.DEFAULT) ? bag : new MessageBag();
    }

    @Override
    public boolean appliesTo(Class<?> type) {
        return type == ViewErrorBag.class || type == MessageBag.class;
    }

    @Override
    public @Nullable PhpFunction method(String name) {
        if (name.equals("getBags")) {
            return (frame, errors, arguments) -> errors instanceof ViewErrorBag bags ? bags.bags() : Map.of();
        }
        if (!BAG_METHODS.contains(name)) {
            return null;
        }
        String actual = name.equals("getMessages") || name.equals("toArray") ? "messages" : name;
        return (frame, errors, arguments) -> frame.invoke(bagOf(errors, ViewErrorBag.DEFAULT), actual, arguments);
    }

    @Override
    public PhpProperties.Reader property(String name) {
        return (frame, errors) -> bagOf(errors, name);
    }

    @Override
    public Collection<String> names() {
        return BAG_METHODS;
    }
}
