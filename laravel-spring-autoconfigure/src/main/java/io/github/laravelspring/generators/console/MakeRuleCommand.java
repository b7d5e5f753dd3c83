package io.github.laravelspring.generators.console;

import java.nio.file.Path;

final class MakeRuleCommand extends MakeCommand {

    MakeRuleCommand() {
        super(
                "make:rule",
                "{--i|implicit : Also run it when the field is absent or blank} {--invokable : Changes nothing, as every rule is of this kind}",
                "a validation rule");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        return addClass(scaffold, Artifact.RULE, name, new Stub(flag("implicit") ? "rule.implicit" : "rule"));
    }
}
