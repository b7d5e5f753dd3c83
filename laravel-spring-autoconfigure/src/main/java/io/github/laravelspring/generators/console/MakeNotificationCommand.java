package io.github.laravelspring.generators.console;

import io.github.laravelspring.support.Str;
import java.nio.file.Path;

final class MakeNotificationCommand extends MakeCommand {

    MakeNotificationCommand() {
        super(
                "make:notification",
                "{--m|markdown= : Use a Markdown template, of this name if given}",
                "a notification");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        String subject = Str.headline(
                scaffold.project().name(Artifact.NOTIFICATION, name).simpleName());
        if (!optionGiven("markdown")) {
            return addClass(scaffold, Artifact.NOTIFICATION, name, new Stub("notification").with("subject", subject));
        }
        String view = viewIn("markdown", viewOf("mail", name));
        scaffold.addView(view, new Stub("markdown.view").with("subject", subject));
        return addClass(
                scaffold,
                Artifact.NOTIFICATION,
                name,
                new Stub("notification.markdown").with("view", view).with("subject", subject));
    }
}
