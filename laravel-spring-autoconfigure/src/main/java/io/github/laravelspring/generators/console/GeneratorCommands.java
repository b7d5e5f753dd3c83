package io.github.laravelspring.generators.console;

import io.github.laravelspring.console.Command;
import java.util.List;

/** Lists the generators. */
public final class GeneratorCommands {

    private GeneratorCommands() {}

    public static List<Command> all() {
        return List.of(
                new MakeClassCommand("make:event", Artifact.EVENT, "an event"),
                new MakeClassCommand("make:job", Artifact.JOB, "a queued job"),
                new MakeClassCommand("make:middleware", Artifact.MIDDLEWARE, "a middleware"),
                new MakeClassCommand("make:provider", Artifact.PROVIDER, "a service provider"),
                new MakeClassCommand("make:request", Artifact.REQUEST, "a form request"),
                new MakeClassCommand("make:scope", Artifact.SCOPE, "a global scope"),
                new MakeClassCommand("make:seeder", Artifact.SEEDER, "a seeder"),
                new MakeForModelCommand("make:factory", Artifact.FACTORY, "a model factory"),
                new MakeForModelCommand("make:observer", Artifact.OBSERVER, "a model observer"),
                new MakeForModelCommand("make:policy", Artifact.POLICY, "a policy"),
                new MakeChannelCommand(),
                new MakeCommandCommand(),
                new MakeComponentCommand(),
                new MakeControllerCommand(),
                new MakeListenerCommand(),
                new MakeMailCommand(),
                new MakeMigrationCommand(),
                new MakeModelCommand(),
                new MakeNotificationCommand(),
                new MakeRuleCommand(),
                new EventGenerateCommand(),
                new StubPublishCommand());
    }
}
