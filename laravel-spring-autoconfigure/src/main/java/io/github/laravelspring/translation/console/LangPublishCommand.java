package io.github.laravelspring.translation.console;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.console.internal.PublishingCommand;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.translation.internal.LanguageFiles;
import java.io.IOException;

/** {@code lang:publish} */
public final class LangPublishCommand extends PublishingCommand {

    @Override
    public String signature() {
        return "lang:publish {--path=src/main/resources/lang : The folder to copy into}" + OPTIONS;
    }

    @Override
    public String description() {
        return "Copy the library's language files into the application";
    }

    public void handle(Application application) throws IOException {
        publish(application, LanguageFiles.LIBRARY_LOCATION, application.basePath(requireNonNull(option("path"))));
    }
}
