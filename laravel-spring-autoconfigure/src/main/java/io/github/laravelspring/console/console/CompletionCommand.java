package io.github.laravelspring.console.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.console.internal.CompletionScript;

/** Prints the script by which a shell completes commands and options. */
public final class CompletionCommand extends Command {

    @Override
    public String signature() {
        return "completion {shell=bash : bash or zsh} {--name=artisan : The alias or script that starts Artisan}";
    }

    @Override
    public String description() {
        return "Print a shell completion script";
    }

    void handle(ConsoleKernel kernel) {
        String program = String.valueOf(option("name"));
        if (!CompletionScript.PLAIN_WORD.matcher(program).matches()) {
            fail("--name is one word, not \"" + program + "\".");
        }
        CompletionScript script = new CompletionScript(program, kernel.all());
        switch (argument("shell")) {
            case "bash" -> line(script.bash());
            case "zsh" -> line(script.zsh());
            default -> fail("There is completion for bash and zsh, not for \"" + argument("shell") + "\".");
        }
    }
}
