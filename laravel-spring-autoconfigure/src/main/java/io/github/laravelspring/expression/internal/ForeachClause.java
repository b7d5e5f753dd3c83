package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpIteration;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import org.jspecify.annotations.Nullable;

/** What stands between the brackets of a {@code foreach}. */
public final class ForeachClause {

    private final PhpExpression subject;
    private final @Nullable Assignable key;
    private final Assignable value;
    private final boolean byReference;
    private final SourcePosition position;

    ForeachClause(
            PhpExpression subject,
            @Nullable Assignable key,
            Assignable value,
            boolean byReference,
            SourcePosition position) {
        this.subject = subject;
        this.key = key;
        this.value = value;
        this.byReference = byReference;
        this.position = position;
    }

    public PhpIteration start(PhpFrame frame) {
        try {
            return PhpIteration.over(subject.evaluate(frame));
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }

    /** Runs the body for each element, and gives the loop's result. */
    public int run(PhpFrame frame, PhpIteration iteration, PhpStatement body) {
        try {
            while (iteration.advance()) {
                value.assign(frame, frame.admit(iteration.value()));
                if (key != null) {
                    key.assign(frame, iteration.key());
                }
                int flow = body.execute(frame);
                if (byReference && subject instanceof Assignable array) {
                    PhpElements.set(array.writable(frame), iteration.key(), value.evaluateQuietly(frame));
                }
                if (!PhpStatement.continuesLoop(flow)) {
                    return PhpStatement.afterLoop(flow);
                }
                frame.execution().checkOutput();
            }
            return PhpStatement.NEXT;
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }
}
