package io.github.laravelspring.generators.console;

import java.nio.file.Path;

final class MakeChannelCommand extends MakeCommand {

    MakeChannelCommand() {
        super("make:channel", "", "a class that says who may join a broadcast channel");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        return addClass(
                scaffold,
                Artifact.CHANNEL,
                name,
                new Stub("channel").with("user", scaffold.project().userClass()));
    }
}
