package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpFrame;

/**
 * A node of the tree that is run for its effect. Its result says where control goes: {@link #NEXT}, {@link #RETURN},
 * a positive number of loops to break, or a negative number of loops to continue.
 */
@FunctionalInterface
public interface PhpStatement {

    int NEXT = 0;
    int RETURN = Integer.MAX_VALUE;

    PhpStatement NOTHING = frame -> NEXT;

    int execute(PhpFrame frame);

    /** Whether a loop whose body gave this result goes round again. */
    static boolean continuesLoop(int flow) {
        return flow == NEXT || flow == -1;
    }

    /** The result of a loop that was left with this result of its body. */
    static int afterLoop(int flow) {
        return flow == RETURN ? RETURN : flow - Integer.signum(flow);
    }
}
