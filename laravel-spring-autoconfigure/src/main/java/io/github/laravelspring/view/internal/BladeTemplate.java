package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpParser;
import io.github.laravelspring.expression.internal.PhpProgram;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.util.List;

/** A parsed Blade template. */
record BladeTemplate(String name, SourceText source, PhpProgram program, List<BladeTokens.Reference> references)
        implements Template {

    /** Parses a template, or throws a {@link PhpError} at its first syntax error. */
    static BladeTemplate compile(String name, SourceText source, Directives directives) {
        BladeTokens tokens = new BladeTokens();
        new BladeScanner(source, tokens, directives).scan();
        return new BladeTemplate(name, source, PhpParser.parse(source, tokens.finish(source)), tokens.references());
    }

    @Override
    public void render(Rendering rendering, PhpVariables variables) {
        int open = rendering.captures().size();
        try {
            program.run(rendering.execution(), variables);
            if (rendering.captures().size() > open) {
                throw new PhpError("The " + rendering.captures().element().describe() + " is never ended.");
            }
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, source.at(source.text().length()));
        }
    }
}
