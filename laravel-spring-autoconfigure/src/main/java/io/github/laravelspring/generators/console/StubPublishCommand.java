package io.github.laravelspring.generators.console;

import io.github.laravelspring.console.internal.PublishingCommand;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.generators.autoconfigure.LaravelGeneratorProperties;
import java.io.IOException;

final class StubPublishCommand extends PublishingCommand {

    @Override
    public String signature() {
        return "stub:publish" + OPTIONS;
    }

    @Override
    public String description() {
        return "Copy the generators' stubs into the project, to change them";
    }

    void handle(Application application, LaravelGeneratorProperties properties) throws IOException {
        publish(application, Project.LIBRARY_STUBS, new Project(application, properties).stubFolder());
    }
}
