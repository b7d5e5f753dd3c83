package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpExecution;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Suggestions;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of one top-level render, which every view inside it shares. It belongs to one thread. */
final class Rendering {

    private static final String WHITE_SPACE = " \t\n\r\013";

    private final ViewEngine engine;
    private final PhpExecution execution;
    private final Printer printer;
    private final PhpVariables shared;
    private final Map<String, String> folders;
    private final Deque<Capture> captures = new ArrayDeque<>(4);
    private final Deque<ComponentScope> openComponents = new ArrayDeque<>(4);
    private final Map<String, String> fragments = new HashMap<>();

    /** What was looked up in this render, when the engine cannot remember it for all renders. */
    private final Map<String, Optional<Template>> templates = new HashMap<>();

    private final Map<String, Components.Definition> components = new HashMap<>();
    private @Nullable LoopVariable loop;
    private int viewDepth;

    /** Output that a directive has begun to collect, from the offset {@code start} on. */
    record Capture(String directive, String name, int start) {

        String describe() {
            return "@" + directive + (name.isEmpty() ? "" : "('" + name + "')");
        }
    }

    Rendering(ViewEngine engine, Printer printer, Map<String, String> folders, StringBuilder output) {
        this.engine = engine;
        this.execution = new PhpExecution(engine.symbols().library(), output);
        this.printer = printer;
        this.shared = engine.symbols().sharedVariables();
        this.folders = folders;
        execution.setHost(new BladeEnvironment(this));
    }

    static Rendering of(PhpFrame frame) {
        return ((BladeEnvironment) Objects.requireNonNull(frame.execution().host())).rendering();
    }

    ViewEngine engine() {
        return engine;
    }

    PhpExecution execution() {
        return execution;
    }

    Printer printer() {
        return printer;
    }

    PhpVariables shared() {
        return shared;
    }

    Deque<Capture> captures() {
        return captures;
    }

    Deque<ComponentScope> openComponents() {
        return openComponents;
    }

    ComponentScope innermostComponent() {
        if (openComponents.isEmpty()) {
            throw new PhpError("A slot must be inside a component.");
        }
        return openComponents.element();
    }

    @Nullable
    LoopVariable loop() {
        return loop;
    }

    void setLoop(@Nullable LoopVariable loop) {
        this.loop = loop;
    }

    int viewDepth() {
        return viewDepth;
    }

    @Nullable
    Template findTemplate(String name) {
        if (folders.isEmpty() && !engine.templates().reloads()) {
            return engine.templates().find(name);
        }
        String folder = name.contains("::") ? folders.get(Str.before(name, "::")) : null;
        String actual = folder == null ? name : Str.replaceFirst("::", "::" + folder + ".", name);
        return templates
                .computeIfAbsent(
                        actual, key -> Optional.ofNullable(engine.templates().find(key)))
                .orElse(null);
    }

    Template template(String name) {
        Template template = findTemplate(name);
        if (template == null) {
            throw new PhpError(String.valueOf(engine.templates().notFound(name).getMessage()));
        }
        return template;
    }

    Components.Definition component(String name) {
        Map<String, Components.Definition> known =
                folders.isEmpty() && !engine.templates().reloads() ? engine.resolvedComponents() : components;
        Components.Definition definition = known.get(name);
        if (definition == null) {
            definition = engine.components().find(name, this::findTemplate);
            known.put(name, definition);
        }
        return definition;
    }

    /** Renders a template in place, after its creators and composers. */
    void include(Template template, PhpVariables variables) {
        if (engine.creators().of(template.name()).isEmpty()
                && engine.composers().of(template.name()).isEmpty()) {
            run(template, variables);
            return;
        }
        TemplateView view = new TemplateView(engine, template, variables);
        engine.creators().run(view);
        view.renderInto(this, variables);
    }

    void include(View view, PhpVariables outer) {
        if (view instanceof TemplateView own) {
            own.renderInto(this, outer);
        } else {
            String html = view.render();
            execution.output().append(html);
        }
    }

    /** Appends a template's output, without the white space that it begins with. */
    void run(Template template, PhpVariables variables) {
        StringBuilder output = execution.output();
        int start = output.length();
        execution.enter();
        viewDepth++;
        try {
            template.render(this, variables);
        } finally {
            viewDepth--;
            execution.leave();
        }
        int content = start;
        while (content < output.length()
                && output.charAt(content) <= ' '
                && WHITE_SPACE.indexOf(output.charAt(content)) >= 0) {
            content++;
        }
        if (content > start) {
            output.delete(start, content);
        }
    }

    /** What the task outputs, which is then not part of the page. */
    String capture(Runnable task) {
        int start = execution.output().length();
        int open = captures.size();
        try {
            task.run();
            return cut(start);
        } finally {
            execution.output().setLength(Math.min(start, execution.output().length()));
            while (captures.size() > open) {
                captures.pop();
            }
        }
    }

    /** Removes and gives the output from an offset on. */
    String cut(int start) {
        StringBuilder output = execution.output();
        int from = Math.min(start, output.length());
        String text = output.substring(from);
        output.setLength(from);
        return text;
    }

    void begin(String directive, String name) {
        captures.push(new Capture(directive, name, execution.output().length()));
    }

    /** Ends the innermost capture, which must be one of this directive. */
    Capture end(String directive) {
        Capture capture = captures.peek();
        if (capture == null || !capture.directive().equals(directive)) {
            throw new PhpError("There is no @" + directive + " to end here"
                    + (capture == null ? "." : ": the " + capture.describe() + " is still open."));
        }
        return captures.pop();
    }

    void addFragment(String name, String content) {
        fragments.put(name, content);
    }

    String fragment(String name, String view) {
        String content = fragments.get(name);
        if (content == null) {
            throw new ViewException(
                    "The view '" + view + "' rendered no @fragment('" + name + "')."
                            + Suggestions.didYouMean(name, fragments.keySet()),
                    null);
        }
        return content;
    }
}
