package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpIteration;
import org.jspecify.annotations.Nullable;

/** A template's {@code $loop}. The count is null for a source that is read on demand. */
final class LoopVariable {

    private final PhpIteration iteration;
    private final @Nullable LoopVariable parent;

    LoopVariable(PhpIteration iteration, @Nullable LoopVariable parent) {
        this.iteration = iteration;
        this.parent = parent;
    }

    public int getIndex() {
        return iteration.index();
    }

    public int getIteration() {
        return iteration.index() + 1;
    }

    public @Nullable Integer getCount() {
        return iteration.size() < 0 ? null : iteration.size();
    }

    public @Nullable Integer getRemaining() {
        return iteration.size() < 0 ? null : iteration.size() - getIteration();
    }

    public boolean isFirst() {
        return iteration.index() == 0;
    }

    public boolean isLast() {
        return !iteration.hasNext();
    }

    public boolean isEven() {
        return getIteration() % 2 == 0;
    }

    public boolean isOdd() {
        return !isEven();
    }

    public int getDepth() {
        return parent == null ? 1 : parent.getDepth() + 1;
    }

    public @Nullable LoopVariable getParent() {
        return parent;
    }
}
