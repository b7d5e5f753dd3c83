package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpExpression;
import io.github.laravelspring.expression.internal.PhpStatement;
import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;

/** <code>{{ }}</code> and <code>{!! !!}</code>. */
record EchoNode(PhpExpression expression, boolean escapes, SourcePosition position) implements PhpStatement {

    static PhpToken.Embedded syntax(boolean escapes) {
        return (parser, opener) -> {
            PhpExpression expression = parser.expression();
            parser.tokens().expect(";");
            return new EchoNode(expression, escapes, opener.position());
        };
    }

    @Override
    public int execute(PhpFrame frame) {
        try {
            Object value = expression.evaluate(frame);
            Rendering.of(frame).printer().print(frame.output(), value, escapes);
            return NEXT;
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }
}
