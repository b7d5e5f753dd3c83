package io.github.laravelspring.view.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.view.BladeCompiler;

/** {@code view:cache} */
public final class ViewCacheCommand extends Command {

    @Override
    public String signature() {
        return "view:cache";
    }

    @Override
    public String description() {
        return "Compile every Blade template and report its faults";
    }

    public int handle(BladeCompiler compiler) {
        BladeCompiler.Compilation compilation = compiler.compileAll();
        compilation.warnings().forEach(this::warn);
        compilation.faults().forEach(this::error);
        String templates = counted(compilation.templates(), "template");
        if (compilation.faults().isEmpty()) {
            info("Compiled " + templates + ".");
            return SUCCESS;
        }
        error("Found " + counted(compilation.faults().size(), "fault") + " in checking " + templates + ".");
        return FAILURE;
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
