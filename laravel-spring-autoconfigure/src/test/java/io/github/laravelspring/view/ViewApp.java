package io.github.laravelspring.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.view.autoconfigure.LaravelViewAutoConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.FileSystemUtils;

/** An application with views in a folder of its own. */
final class ViewApp {

    private static final Class<?>[] COMPONENTS = {
        LaravelFoundationAutoConfiguration.class,
        LaravelTranslationAutoConfiguration.class,
        LaravelViewAutoConfiguration.class
    };

    private final Path root;
    private ApplicationContextRunner runner;

    ViewApp(Path parent) {
        try {
            root = Files.createTempDirectory(parent, "app");
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
        runner = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(COMPONENTS))
                .withPropertyValues(folders());
    }

    /** Starts an app that outlives one test method, which a runner's cannot. */
    ConfigurableApplicationContext start(Consumer<GenericApplicationContext> beans) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        TestPropertyValues.of(folders()).applyTo(context);
        beans.accept(context);
        context.register(COMPONENTS);
        context.refresh();
        return context;
    }

    ViewApp withoutViews() throws IOException {
        FileSystemUtils.deleteRecursively(root.resolve("views"));
        return this;
    }

    String location(String folder) {
        return root.toUri() + folder + "/";
    }

    ViewApp view(String name, String source) {
        return file("views/" + name.replace('.', '/') + ".blade.php", source);
    }

    ViewApp file(String path, String content) {
        return file(path, content.getBytes(UTF_8));
    }

    ViewApp file(String path, byte[] content) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), content);
            return this;
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    ViewApp configured(UnaryOperator<ApplicationContextRunner> change) {
        runner = change.apply(runner);
        return this;
    }

    ViewApp properties(String... pairs) {
        return configured(each -> each.withPropertyValues(pairs));
    }

    ViewApp contributor(ViewContributor contributor) {
        return configured(each -> each.withBean(ViewContributor.class, () -> contributor));
    }

    void run(ThrowingCallable test) {
        runner.run(context -> {
            assertThat(context).hasNotFailed();
            test.call();
        });
    }

    private String[] folders() {
        return new String[] {"laravel.view.paths=" + location("views"), "laravel.translation.paths=" + location("lang")
        };
    }
}
