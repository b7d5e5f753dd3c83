package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpJson;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.ComponentAttributeBag;
import io.github.laravelspring.view.ComponentSlot;
import io.github.laravelspring.view.ViewErrorBag;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template's {@code $__env}, whose public methods directives are compiled to. */
@PhpNative
final class BladeEnvironment extends LayoutEnvironment {

    private static final String SAVED_PREFIX = "__saved_";

    private @Nullable PhpArray translationReplacements;

    /** The value that a variable had before a directive bound it, and what was saved before that. */
    private record Saved(@Nullable Object value, @Nullable Object earlier) {}

    BladeEnvironment(Rendering rendering) {
        super(rendering);
    }

    public boolean exists(String view) {
        return rendering().findTemplate(view) != null;
    }

    public void include(PhpFrame frame, String view, @Nullable PhpArray data) {
        rendering().include(rendering().template(view), data == null ? frame : PhpVariables.of(data, frame));
    }

    public void includeIsolated(String view, @Nullable PhpArray data) {
        rendering()
                .include(
                        rendering().template(view),
                        PhpVariables.of(PhpArray.cast(data), rendering().shared()));
    }

    public void includeIf(PhpFrame frame, String view, @Nullable PhpArray data) {
        includeWhen(frame, exists(view), view, data);
    }

    public void includeWhen(PhpFrame frame, boolean condition, String view, @Nullable PhpArray data) {
        if (condition) {
            include(frame, view, data);
        }
    }

    public void includeUnless(PhpFrame frame, boolean condition, String view, @Nullable PhpArray data) {
        includeWhen(frame, !condition, view, data);
    }

    public void includeFirst(PhpFrame frame, List<String> views, @Nullable PhpArray data) {
        include(frame, firstExisting(views), data);
    }

    public void each(String view, PhpArray items, String variable, @PhpDefault("raw|") String empty) {
        items.forEach((key, item) -> {
            PhpArray data = new PhpArray();
            data.set("key", key);
            data.set(variable, item);
            includeIsolated(view, data);
        });
        if (items.isEmpty() && empty.startsWith("raw|")) {
            rendering().execution().output().append(Str.after(empty, "|"));
        } else if (items.isEmpty()) {
            includeIsolated(empty, null);
        }
    }

    public void startComponent(String view, @Nullable PhpArray data) {
        rendering()
                .openComponents()
                .push(new ComponentScope.OfArray(
                        PhpArray.cast(data), rendering().shared()));
        rendering().begin("component", view);
    }

    public void startComponentFirst(List<String> views, @Nullable PhpArray data) {
        startComponent(firstExisting(views), data);
    }

    public void renderComponent() {
        Rendering.Capture content = rendering().end("component");
        ComponentScope scope = rendering().innermostComponent();
        scope.setDefaultSlot(rendering().cut(content.start()).trim());
        rendering().include(rendering().template(content.name()), scope);
        rendering().openComponents().pop();
    }

    public void slot(String name, Object... content) {
        ComponentScope component = rendering().innermostComponent();
        if (content.length == 0 || (content.length > 1 && content[0] == null)) {
            rendering().begin("slot", name);
        } else {
            component.setSlot(name, content[0]);
        }
    }

    public void endSlot() {
        Rendering.Capture slot = rendering().end("slot");
        String content = rendering().cut(slot.start()).trim();
        rendering().innermostComponent().setSlot(slot.name(), new ComponentSlot(content, ComponentAttributeBag.EMPTY));
    }

    /** Takes variables from what this component or the nearest one around it was given. */
    public void aware(PhpFrame frame, PhpArray names) {
        PropsNode.defaults(names).forEach((name, fallback) -> {
            Object value = PhpTypes.MISSING;
            for (Iterator<ComponentScope> scopes = rendering().openComponents().iterator();
                    scopes.hasNext() && value == PhpTypes.MISSING; ) {
                value = scopes.next().given(name);
            }
            frame.put(name, value != PhpTypes.MISSING ? value : fallback == PhpTypes.MISSING ? null : fallback);
        });
    }

    public @Nullable String firstError(PhpFrame frame, String key, @PhpDefault(ViewErrorBag.DEFAULT) String bagName) {
        MessageBag bag = ErrorBagExtension.bagOf(frame.find("errors"), bagName);
        return bag.has(key) ? bag.first(key) : null;
    }

    /** Gives a variable the value until {@link #unbind}, unless that is null; says whether it did. */
    public boolean bind(PhpFrame frame, String variable, @Nullable Object value) {
        frame.put(SAVED_PREFIX + variable, new Saved(frame.find(variable), frame.find(SAVED_PREFIX + variable)));
        if (value != null) {
            frame.put(variable, value);
        }
        return value != null;
    }

    public void unbind(PhpFrame frame, String variable) {
        if (frame.find(SAVED_PREFIX + variable) instanceof Saved saved) {
            frame.put(variable, saved.value());
            frame.put(SAVED_PREFIX + variable, saved.earlier());
        }
    }

    public void inject(PhpFrame frame, String variable, String service) {
        frame.put(variable, rendering().engine().symbols().service(service));
    }

    public String json(@Nullable Object value, @Nullable Integer flags) {
        return PhpJson.encode(value, flags == null ? PhpJson.HTML_SAFE : flags);
    }

    /** Keeps a value inside its attribute's double quotes, and leaves the rest of it as it is. */
    public String withinQuotes(String value) {
        return value.replace("\"", "&quot;");
    }

    public void startTranslation(@Nullable PhpArray replacements) {
        translationReplacements = replacements;
        rendering().begin("lang", "");
    }

    public @Nullable Object renderTranslation(PhpFrame frame) {
        String key = rendering().cut(rendering().end("lang").start()).trim();
        return PhpCallables.from(frame, "trans").call(key, PhpArray.cast(translationReplacements));
    }

    private String firstExisting(List<String> views) {
        return views.stream()
                .filter(this::exists)
                .findFirst()
                .orElseThrow(() -> new PhpError("None of the views " + views + " exists."));
    }
}
