package io.github.laravelspring.generators.console;

import java.nio.file.Path;

final class MakeListenerCommand extends MakeCommand {

    MakeListenerCommand() {
        super(
                "make:listener",
                "{--e|event= : The event that it hears} {--queued : Run it as a job}",
                "an event listener");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        String event = option("event");
        if (event == null) {
            event = optionalArgument("name").isPresent()
                    ? ""
                    : ask("Which event does it hear? Leave empty to decide later.", "");
        }
        JavaName type = event.isEmpty() ? JavaName.of(Object.class) : scaffold.require(Artifact.EVENT, event);
        Stub stub = new Stub(flag("queued") ? "listener.queued" : "listener").with("event", type);
        return addClass(scaffold, Artifact.LISTENER, name, stub);
    }
}
