package io.github.laravelspring.generators.console;

import java.nio.file.Path;

/** Writes a class of a kind that has one stub and no options. */
final class MakeClassCommand extends MakeCommand {

    private final Artifact kind;

    MakeClassCommand(String command, Artifact kind, String product) {
        super(command, "", product);
        this.kind = kind;
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        return addClass(scaffold, kind, name, new Stub(kind.stub()));
    }
}
