package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpExecution;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.expression.internal.runtime.SlotLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed file. It holds no state of any run, so threads share it. */
public final class PhpProgram {

    private final PhpStatement body;
    private final SlotLayout layout;
    private final List<NameUse> uses;

    PhpProgram(PhpStatement body, SlotLayout layout, List<NameUse> uses) {
        this.body = body;
        this.layout = layout;
        this.uses = uses;
    }

    /** Runs the program, and gives what it returns. */
    public @Nullable Object run(PhpExecution execution, PhpVariables variables) {
        PhpFrame frame = new PhpFrame(execution, layout, variables);
        body.execute(frame);
        return frame.returned();
    }

    /** A fault for each function, class and constant that the program names and the library lacks. */
    public List<PhpError> unknownNames(PhpLibrary library) {
        return uses.stream().flatMap(use -> use.check(library).stream()).toList();
    }
}
