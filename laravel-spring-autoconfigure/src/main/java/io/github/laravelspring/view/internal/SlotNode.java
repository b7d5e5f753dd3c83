package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpExpression;
import io.github.laravelspring.expression.internal.PhpStatement;
import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.view.ComponentSlot;
import java.util.List;

/** {@code <x-slot:name>…</x-slot>}. */
record SlotNode(TagAttributes.Shape shape, List<PhpExpression> values, PhpStatement body, SourcePosition position)
        implements PhpStatement {

    static final String CLOSING_MARKER = "endslot";

    static PhpToken.Embedded syntax(TagAttributes.Shape shape) {
        return (parser, opener) -> {
            List<PhpExpression> values = shape.parseValues(parser);
            PhpStatement body = parser.blockUntil(opener, CLOSING_MARKER);
            parser.tokens().next();
            return new SlotNode(shape, values, body, opener.position());
        };
    }

    @Override
    public int execute(PhpFrame frame) {
        try {
            Rendering rendering = Rendering.of(frame);
            ComponentScope component = rendering.innermostComponent();
            TagAttributes attributes = shape.evaluate(frame, values);
            Object name = attributes.take("name");
            int start = frame.output().length();
            int flow = body.execute(frame);
            ComponentSlot slot = new ComponentSlot(rendering.cut(start).trim(), attributes.bag(variable -> false));
            component.setSlot(name == null ? "slot" : PhpTypes.text(name), slot);
            return flow;
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }
}
