package io.github.laravelspring.translation.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.translation.internal.LanguageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;

/** {@code lang:publish} */
public final class LangPublishCommand extends Command {

    private static final String FOLDER = LanguageFiles.LIBRARY_LOCATION.substring("classpath:".length());

    @Override
    public String signature() {
        return """
                lang:publish
                {--path=src/main/resources/lang : The folder to copy into}
                {--force : Replace the files that exist}
                {--existing : Replace the files that exist, and add no others}""";
    }

    @Override
    public String description() {
        return "Copy the library's language files into the application";
    }

    public int handle(Application application) throws IOException {
        Path folder = application.basePath(Objects.requireNonNull(option("path")));
        ResourcePatternResolver resources =
                new PathMatchingResourcePatternResolver(LangPublishCommand.class.getClassLoader());
        for (Resource file : resources.getResources("classpath*:" + FOLDER + "**/*.*")) {
            publish(file, folder.resolve(Str.afterLast(file.getURL().toString(), FOLDER)));
        }
        return SUCCESS;
    }

    private void publish(Resource file, Path target) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !flag("force") && !flag("existing")) {
            comment("Kept " + target + "; --force replaces it.");
        } else if (exists || !flag("existing")) {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.write(target, file.getContentAsByteArray());
            info("Wrote " + target + ".");
        }
    }
}
