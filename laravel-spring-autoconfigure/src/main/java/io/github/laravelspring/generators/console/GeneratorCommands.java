package io.github.laravelspring.generators.console;

import io.github.laravelspring.console.Command;
import java.util.List;

/** Lists the generators. */
public final class GeneratorCommands {

    private GeneratorCommands() {}

    public static List<Command> all() {
        return List.of(
                new MakeClassCommand("event", Artifact.EVENT, "an event"),
                new MakeClassCommand("job", Artifact.JOB, "a queued job"),
                new MakeClassCommand("middleware", Artifact.MIDDLEWARE, "a middleware"),
                new MakeClassCommand("provider", Artifact.PROVIDER, "a service provider"),
                new MakeClassCommand("request", Artifact.REQUEST, "a form request"),
                new MakeClassCommand("scope", Artifact.SCOPE, "a global scope"),
                new MakeClassCommand("seeder", Artifact.SEEDER, "a seeder"),
                new MakeForModelCommand("factory", Artifact.FACTORY, "a model factory"),
                new MakeForModelCommand("observer", Artifact.OBSERVER, "a model observer"),
                new MakeForModelCommand("policy", Artifact.POLICY, "a policy"),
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
