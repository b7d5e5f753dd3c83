package io.github.laravelspring.view.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.view.BladeCompiler;

/** {@code view:clear} */
public final class ViewClearCommand extends Command {

    @Override
    public String signature() {
        return "view:clear";
    }

    @Override
    public String description() {
        return "Discard the Blade templates that this process has compiled";
    }

    public void handle(BladeCompiler compiler) {
        compiler.clearCompiled();
        info("Discarded this process's compiled templates. None are kept on disk.");
    }
}
