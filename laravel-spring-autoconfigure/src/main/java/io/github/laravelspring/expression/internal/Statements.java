package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of PHP's statements. */
final class Statements {

    /** How often one {@code for} or {@code while} loop may go round before it is taken to be endless. */
    static final int MAX_ITERATIONS = 10_000_000;

    private Statements() {}

    record Text(String text) implements PhpStatement {

        @Override
        public int execute(PhpFrame frame) {
            frame.output().append(text);
            return NEXT;
        }
    }

    /** Statements in a row. Text is held beside the statement that follows it, which saves a call for each. */
    static final class Block implements PhpStatement {

        private final @Nullable String[] texts;
        private final PhpStatement[] statements;
        private final String lastText;

        private Block(List<@Nullable String> texts, List<PhpStatement> statements, String lastText) {
            this.texts = texts.toArray(String[]::new);
            this.statements = statements.toArray(PhpStatement[]::new);
            this.lastText = lastText;
        }

        static PhpStatement of(List<PhpStatement> parts) {
            List<@Nullable String> texts = new ArrayList<>();
            List<PhpStatement> statements = new ArrayList<>();
            StringBuilder pending = new StringBuilder();
            for (PhpStatement part : parts) {
                if (part instanceof Text text) {
                    pending.append(text.text());
                } else if (part != NOTHING) {
                    texts.add(pending.isEmpty() ? null : pending.toString());
                    statements.add(part);
                    pending.setLength(0);
                }
            }
            if (statements.isEmpty()) {
                return pending.isEmpty() ? NOTHING : new Text(pending.toString());
            }
            return new Block(texts, statements, pending.toString());
        }

        @Override
        public int execute(PhpFrame frame) {
            StringBuilder output = frame.output();
            for (int index = 0; index < statements.length; index++) {
                String text = texts[index];
                if (text != null) {
                    output.append(text);
                }
                int flow = statements[index].execute(frame);
                if (flow != NEXT) {
                    return flow;
                }
            }
            output.append(lastText);
            return NEXT;
        }
    }

    /** Expressions that are printed, or only evaluated. */
    record Evaluate(List<PhpExpression> expressions, boolean prints, SourcePosition position) implements PhpStatement {

        @Override
        public int execute(PhpFrame frame) {
            try {
                for (PhpExpression expression : expressions) {
                    Object value = expression.evaluate(frame);
                    if (prints) {
                        frame.output().append(PhpTypes.text(value));
                    }
                }
                return NEXT;
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    record If(PhpExpression condition, PhpStatement then, PhpStatement otherwise, SourcePosition position)
            implements PhpStatement {

        @Override
        public int execute(PhpFrame frame) {
            try {
                return condition.test(frame) ? then.execute(frame) : otherwise.execute(frame);
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    /** A {@code for}, {@code while} or {@code do} loop. */
    record Loop(
            PhpExpression condition, PhpStatement step, PhpStatement body, boolean bodyFirst, SourcePosition position)
            implements PhpStatement {

        @Override
        public int execute(PhpFrame frame) {
            try {
                for (int round = 0; (round == 0 && bodyFirst) || condition.test(frame); round++) {
                    if (round == MAX_ITERATIONS) {
                        throw new PhpError("This loop has gone round " + MAX_ITERATIONS + " times without ending.");
                    }
                    int flow = body.execute(frame);
                    if (!PhpStatement.continuesLoop(flow)) {
                        return PhpStatement.afterLoop(flow);
                    }
                    step.execute(frame);
                    frame.execution().checkOutput();
                }
                return NEXT;
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    /** A case without a value is the default. */
    record Case(@Nullable PhpExpression value, PhpStatement body) {}

    record Switch(PhpExpression subject, List<Case> cases, SourcePosition position) implements PhpStatement {

        @Override
        public int execute(PhpFrame frame) {
            try {
                for (int index = entry(frame); index < cases.size(); index++) {
                    int flow = cases.get(index).body().execute(frame);
                    if (flow != NEXT) {
                        return PhpStatement.afterLoop(flow);
                    }
                }
                return NEXT;
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }

        private int entry(PhpFrame frame) {
            Object value = subject.evaluate(frame);
            int fallback = cases.size();
            for (int index = 0; index < cases.size(); index++) {
                PhpExpression candidate = cases.get(index).value();
                if (candidate == null) {
                    fallback = index;
                } else if (PhpComparison.equal(value, candidate.evaluate(frame))) {
                    return index;
                }
            }
            return fallback;
        }
    }

    static PhpStatement returning(PhpExpression value) {
        return frame -> {
            frame.setReturned(value.evaluate(frame));
            return PhpStatement.RETURN;
        };
    }

    static PhpStatement unsetting(List<Assignable> targets, SourcePosition position) {
        PhpExpression unset = frame -> {
            targets.forEach(target -> target.unset(frame));
            return null;
        };
        return new Evaluate(List.of(unset), false, position);
    }
}
