package io.github.laravelspring.generators.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.support.Str;
import java.nio.file.Path;

/** Writes a factory, an observer or a policy. */
final class MakeForModelCommand extends MakeCommand {

    private final Artifact kind;

    MakeForModelCommand(String command, Artifact kind, String product) {
        super(
                command,
                "{--m|model= : The model; by default, the name without " + Str.studly(kind.stub()) + "}",
                product);
        this.kind = kind;
    }

    static Stub stub(Project project, Artifact kind, JavaName model) {
        return new Stub(kind.stub())
                .with("model", model)
                .with("modelVariable", model.variable())
                .with("user", project.userClass());
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        String guess = Str.chopEnd(scaffold.project().name(kind, name).simpleName(), Str.studly(kind.stub()));
        JavaName model = scaffold.require(Artifact.MODEL, requireNonNullElse(option("model"), guess));
        return addClass(scaffold, kind, name, stub(scaffold.project(), kind, model));
    }
}
