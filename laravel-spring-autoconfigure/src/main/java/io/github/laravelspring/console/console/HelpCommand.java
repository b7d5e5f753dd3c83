package io.github.laravelspring.console.console;

import io.github.laravelspring.console.Command;

/** Shows a command's arguments and options. */
public final class HelpCommand extends Command {

    @Override
    public String signature() {
        return "help {command=help : The command's name}";
    }

    @Override
    public String description() {
        return "Show how to use a command";
    }

    int handle() {
        return call(argument("command"), "--help");
    }
}
