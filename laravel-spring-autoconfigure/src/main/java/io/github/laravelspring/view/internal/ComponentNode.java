package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpExpression;
import io.github.laravelspring.expression.internal.PhpStatement;
import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.foundation.Application;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code <x-name>…</x-name>}. */
record ComponentNode(
        String name,
        TagAttributes.Shape shape,
        List<PhpExpression> values,
        PhpStatement body,
        int componentSlot,
        SourcePosition position)
        implements PhpStatement {

    static final String DYNAMIC = "dynamic-component";

    static PhpToken.Embedded syntax(String name, TagAttributes.Shape shape) {
        return (parser, opener) -> {
            List<PhpExpression> values = shape.parseValues(parser);
            PhpStatement body = parser.blockUntil(opener, ComponentTagScanner.CLOSING_MARKER);
            parser.tokens().next();
            return new ComponentNode(name, shape, values, body, parser.slot("component"), opener.position());
        };
    }

    @Override
    public int execute(PhpFrame frame) {
        try {
            Rendering rendering = Rendering.of(frame);
            TagAttributes attributes = shape.evaluate(frame, values);
            String tagName = name.equals(DYNAMIC) ? PhpTypes.text(attributes.take("component")) : name;
            Components.Definition definition = rendering.component(tagName);
            if (definition instanceof Components.OfClass ofClass) {
                Application application = rendering.engine().application();
                ComponentConstructor.Made made =
                        new ComponentConstructor(application, frame, attributes).make(ofClass.type());
                return renderClass(frame, rendering, new ClassScope(frame, tagName, made, rendering.shared()));
            }
            return render(frame, rendering, new AnonymousScope(attributes, rendering.shared()), definition);
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }

    private int renderClass(PhpFrame frame, Rendering rendering, ClassScope scope) {
        if (!scope.component().shouldRender()) {
            return NEXT;
        }
        Object outer = frame.read(componentSlot);
        frame.bind(componentSlot, scope.component());
        try {
            return render(frame, rendering, scope, null);
        } finally {
            frame.bind(componentSlot, outer);
        }
    }

    private int render(
            PhpFrame frame, Rendering rendering, ComponentScope scope, Components.@Nullable Definition definition) {
        rendering.openComponents().push(scope);
        try {
            if (body != NOTHING) {
                int start = frame.output().length();
                int flow = body.execute(frame);
                scope.setDefaultSlot(rendering.cut(start).trim());
                if (flow != NEXT) {
                    return flow;
                }
            }
            if (definition instanceof Components.OfView ofView) {
                rendering.include(ofView.template(), scope);
            } else {
                rendering.include(((ClassScope) scope).view(), scope);
            }
            return NEXT;
        } finally {
            rendering.openComponents().pop();
        }
    }
}
