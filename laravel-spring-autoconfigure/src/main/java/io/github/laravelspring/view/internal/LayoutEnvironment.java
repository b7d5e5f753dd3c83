package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The part of {@code $__env} that keeps sections, stacks and fragments. */
@PhpNative
abstract class LayoutEnvironment {

    /** Stands for {@code @parent} until the layout's content is known. Users' text cannot guess it. */
    private static final String PARENT = "##parent-" + UUID.randomUUID() + "##";

    private final Rendering rendering;
    private final Map<String, String> sections = new HashMap<>();
    private final Map<String, Stack> stacks = new HashMap<>();
    private final Set<String> renderedOnce = new HashSet<>();

    /** Content is grouped by how deeply its view was nested, so a page's comes before that of its partials. */
    private record Stack(Map<Integer, StringBuilder> prepended, Map<Integer, StringBuilder> pushed) {}

    LayoutEnvironment(Rendering rendering) {
        this.rendering = rendering;
    }

    final Rendering rendering() {
        return rendering;
    }

    /** A value as <code>{{ }}</code> prints it. */
    public String escape(@Nullable Object value) {
        StringBuilder escaped = new StringBuilder();
        rendering.printer().print(escaped, value, true);
        return escaped.toString();
    }

    public void startSection(String name, Object... content) {
        if (content.length == 0) {
            rendering.begin("section", name);
        } else {
            extendSection(name, escape(content[0]));
        }
    }

    public String stopSection(@PhpDefault("false") boolean overwrite) {
        Rendering.Capture section = rendering.end("section");
        if (overwrite) {
            sections.remove(section.name());
        }
        extendSection(section.name(), rendering.cut(section.start()));
        return section.name();
    }

    public void appendSection() {
        Rendering.Capture section = rendering.end("section");
        sections.merge(section.name(), rendering.cut(section.start()), String::concat);
    }

    public String parentPlaceholder() {
        return PARENT;
    }

    public String yieldContent(String name, @Nullable Object fallback) {
        String content = sections.get(name);
        return content == null ? escape(fallback) : content.replace(PARENT, "");
    }

    public boolean hasSection(String name) {
        return sections.containsKey(name);
    }

    public boolean sectionMissing(String name) {
        return !hasSection(name);
    }

    public @Nullable Object getSection(String name, @Nullable Object fallback) {
        return hasSection(name) ? yieldContent(name, null) : fallback;
    }

    public Map<String, String> getSections() {
        return Map.copyOf(sections);
    }

    public boolean once(String identifier) {
        return renderedOnce.add(identifier);
    }

    public void startPush(String stack, @PhpDefault("") String content) {
        rendering.begin("push", stack);
        if (!content.isEmpty()) {
            rendering.execution().output().append(content);
            stopPush();
        }
    }

    public boolean startPushIf(boolean condition, String stack) {
        if (condition) {
            startPush(stack, "");
        }
        return condition;
    }

    public boolean startPushOnce(String place, String stack, @Nullable String identifier) {
        return startPushIf(once(identifier == null ? place : identifier), stack);
    }

    public void stopPush() {
        Rendering.Capture push = rendering.end("push");
        level(stack(push.name()).pushed()).append(rendering.cut(push.start()));
    }

    public void startPrepend(String stack, @PhpDefault("") String content) {
        rendering.begin("prepend", stack);
        if (!content.isEmpty()) {
            rendering.execution().output().append(content);
            stopPrepend();
        }
    }

    public boolean startPrependOnce(String place, String stack, @Nullable String identifier) {
        boolean first = once(identifier == null ? place : identifier);
        if (first) {
            startPrepend(stack, "");
        }
        return first;
    }

    public void stopPrepend() {
        Rendering.Capture prepend = rendering.end("prepend");
        level(stack(prepend.name()).prepended()).insert(0, rendering.cut(prepend.start()));
    }

    public String yieldPushContent(String name, @PhpDefault("") String fallback) {
        Stack stack = stacks.get(name);
        if (stack == null) {
            return fallback;
        }
        StringBuilder content = new StringBuilder();
        stack.prepended().values().forEach(text -> content.insert(0, text));
        stack.pushed().values().forEach(content::append);
        return content.toString();
    }

    public void startFragment(String name) {
        rendering.begin("fragment", name);
    }

    public void stopFragment() {
        Rendering.Capture fragment = rendering.end("fragment");
        String content = rendering.cut(fragment.start());
        rendering.addFragment(fragment.name(), content);
        rendering.execution().output().append(content);
    }

    /** The first definition of a section wins; a later one fills its {@code @parent}. */
    private void extendSection(String name, String content) {
        sections.merge(name, content, (child, parent) -> child.replace(PARENT, parent));
    }

    private Stack stack(String name) {
        return stacks.computeIfAbsent(name, key -> new Stack(new LinkedHashMap<>(), new LinkedHashMap<>()));
    }

    private StringBuilder level(Map<Integer, StringBuilder> levels) {
        return levels.computeIfAbsent(rendering.viewDepth(), depth -> new StringBuilder());
    }
}
