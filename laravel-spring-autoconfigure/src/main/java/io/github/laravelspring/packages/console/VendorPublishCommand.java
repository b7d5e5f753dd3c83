package io.github.laravelspring.packages.console;

import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.internal.PublishingCommand;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.packages.internal.Publication;
import io.github.laravelspring.packages.internal.Publications;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code vendor:publish} */
public final class VendorPublishCommand extends PublishingCommand {

    private static final String TAG = "Tag: ";
    private static final String PROVIDER = "Provider: ";

    @Override
    public String signature() {
        return "vendor:publish {--tag=* : The groups of files} {--provider= : The provider's class, by its full or simple name}"
                + " {--all : All that any provider offers}" + OPTIONS;
    }

    @Override
    public String description() {
        return "Copy files of packages and of the library into the project";
    }

    void handle(Application application, Publications publications) throws IOException {
        List<Publication> offered = publications.all();
        String provider = option("provider");
        boolean undecided = provider == null && options("tag").isEmpty() && !flag("all");
        List<Publication> chosen = undecided ? askFor(offered) : select(offered, provider, options("tag"));
        for (Publication publication : chosen) {
            publish(application, publication.location(), publication.target());
        }
    }

    private List<Publication> askFor(List<Publication> offered) {
        List<String> choices = Stream.concat(
                        providersOf(offered).stream().map(PROVIDER::concat),
                        tagsOf(offered).stream().map(TAG::concat))
                .toList();
        if (!isInteractive()) {
            throw new CommandFailedException(
                    "Choose with --tag, --provider or --all:\n  " + String.join("\n  ", choices), INVALID);
        }
        String answer = choice("Which files do you want?", choices);
        return answer.startsWith(TAG)
                ? select(offered, null, List.of(Str.after(answer, TAG)))
                : select(offered, Str.after(answer, PROVIDER), List.of());
    }

    private List<Publication> select(List<Publication> offered, @Nullable String provider, List<String> tags) {
        List<Publication> ofProvider = offered.stream()
                .filter(publication -> provider == null || ("." + publication.provider()).endsWith("." + provider))
                .toList();
        if (ofProvider.isEmpty()) {
            fail("No provider \"" + provider + "\" offers files. These do: " + String.join(", ", providersOf(offered))
                    + ".");
        }
        for (String tag : tags) {
            if (!tagsOf(ofProvider).contains(tag)) {
                fail("No files have the tag \"" + tag + "\". The tags are: " + String.join(", ", tagsOf(ofProvider))
                        + ".");
            }
        }
        return ofProvider.stream()
                .filter(publication -> tags.isEmpty() || !Collections.disjoint(tags, publication.tags()))
                .toList();
    }

    private static List<String> providersOf(List<Publication> offered) {
        return offered.stream().map(Publication::provider).distinct().sorted().toList();
    }

    private static List<String> tagsOf(List<Publication> offered) {
        return offered.stream()
                .flatMap(publication -> publication.tags().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
