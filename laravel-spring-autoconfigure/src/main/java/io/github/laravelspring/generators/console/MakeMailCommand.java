package io.github.laravelspring.generators.console;

import io.github.laravelspring.support.Str;
import java.nio.file.Path;

final class MakeMailCommand extends MakeCommand {

    MakeMailCommand() {
        super(
                "make:mail",
                "{--m|markdown= : Use a Markdown template, of this name if given} {--view= : The name of its HTML template}",
                "a mailable and its template");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        boolean markdown = optionGiven("markdown");
        String view = viewIn(markdown ? "markdown" : "view", viewOf("mail", name));
        String subject =
                Str.headline(scaffold.project().name(Artifact.MAIL, name).simpleName());
        scaffold.addView(view, new Stub(markdown ? "markdown.view" : "mail.view").with("subject", subject));
        Stub stub =
                new Stub(markdown ? "mail.markdown" : "mail").with("view", view).with("subject", subject);
        return addClass(scaffold, Artifact.MAIL, name, stub);
    }
}
