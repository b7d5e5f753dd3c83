package io.github.laravelspring.generators.console;

import java.nio.file.Path;

final class MakeComponentCommand extends MakeCommand {

    MakeComponentCommand() {
        super(
                "make:component",
                "{--view : Write a view without a class} {--inline : Write a class that holds its template}",
                "a Blade component");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        if (flag("inline") && !flag("view")) {
            return addClass(scaffold, Artifact.COMPONENT, name, new Stub("component.inline"));
        }
        String view = viewOf("components", name);
        scaffold.addView(view, new Stub("component.view"));
        return flag("view")
                ? scaffold.project().fileOfView(view)
                : addClass(scaffold, Artifact.COMPONENT, name, new Stub("component").with("view", view));
    }
}
