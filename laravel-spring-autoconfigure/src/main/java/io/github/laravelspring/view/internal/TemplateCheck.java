package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Suggestions;
import io.github.laravelspring.view.BladeCompiler;
import io.github.laravelspring.view.ViewException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles every template and looks up all that each one names. */
final class TemplateCheck {

    private final ViewEngine engine;
    private final Set<String> faults = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();

    TemplateCheck(ViewEngine engine) {
        this.engine = engine;
    }

    BladeCompiler.Compilation run() {
        engine.clearCompiled();
        PhpLibrary library = engine.symbols().library();
        Set<String> names = engine.finder().names();
        for (String name : names) {
            try {
                if (engine.templates().find(name) instanceof BladeTemplate template) {
                    template.program().unknownNames(library).forEach(error -> faults.add(error.getMessage()));
                    template.references().forEach(this::check);
                } else {
                    faults.add(name + ": No view can have this name. A dot in it is read as a folder.");
                }
            } catch (PhpError | ViewException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        return new BladeCompiler.Compilation(names.size(), List.copyOf(faults), List.copyOf(warnings));
    }

    /** A syntax error in the template that is referred to is reported under that template, once. */
    private void check(BladeTokens.Reference reference) {
        try {
            if (reference.target() == BladeTokens.Target.UNKNOWN_DIRECTIVE) {
                warnings.add(reference
                        .position()
                        .describe("@" + reference.name() + " is not a directive, and is printed as text."
                                + Suggestions.didYouMean(
                                        reference.name(), engine.directives().names())));
            } else if (reference.target() == BladeTokens.Target.COMPONENT) {
                engine.components().find(reference.name(), this::findInAnyFolder);
            } else if (findInAnyFolder(reference.name()) == null) {
                throw new PhpError(String.valueOf(
                        engine.templates().notFound(reference.name()).getMessage()));
            }
        } catch (PhpError error) {
            faults.add(error.at(reference.position()).getMessage());
        }
    }

    /** Mail's components are in a folder for each format, which is chosen when a message is rendered. */
    private @Nullable Template findInAnyFolder(String name) {
        Template template = engine.templates().find(name);
        return template != null ? template : engine.templates().find(Str.replaceFirst("::", "::html.", name));
    }
}
