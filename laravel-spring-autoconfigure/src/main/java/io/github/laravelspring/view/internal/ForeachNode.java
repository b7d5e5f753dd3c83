package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.ForeachClause;
import io.github.laravelspring.expression.internal.PhpParser;
import io.github.laravelspring.expression.internal.PhpStatement;
import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpIteration;

/** {@code @foreach} and {@code @forelse}, which keep {@code $loop}. */
record ForeachNode(ForeachClause clause, int loopSlot, PhpStatement body, PhpStatement whenEmpty)
        implements PhpStatement {

    static final String EMPTY_MARKER = "forelse-empty";
    static final String END_MARKER = "endforelse";

    static PhpStatement parse(PhpParser parser, PhpToken opener) {
        ForeachClause clause = parser.foreachClause();
        PhpStatement body = parser.loopUntil(opener, "endforeach");
        parser.tokens().next();
        return new ForeachNode(clause, parser.slot("loop"), body, NOTHING);
    }

    static PhpStatement parseWithFallback(PhpParser parser, PhpToken opener) {
        ForeachClause clause = parser.foreachClause();
        PhpStatement body = parser.loopUntil(opener, EMPTY_MARKER);
        parser.tokens().next();
        PhpStatement whenEmpty = parser.blockUntil(opener, END_MARKER, "endif");
        parser.tokens().next();
        return new ForeachNode(clause, parser.slot("loop"), body, whenEmpty);
    }

    @Override
    public int execute(PhpFrame frame) {
        Rendering rendering = Rendering.of(frame);
        PhpIteration iteration = clause.start(frame);
        LoopVariable outer = rendering.loop();
        LoopVariable loop = new LoopVariable(iteration, outer);
        rendering.setLoop(loop);
        frame.write(loopSlot, loop);
        int flow;
        try {
            flow = clause.run(frame, iteration, body);
        } finally {
            rendering.setLoop(outer);
            frame.write(loopSlot, outer);
        }
        return iteration.index() < 0 ? whenEmpty.execute(frame) : flow;
    }
}
