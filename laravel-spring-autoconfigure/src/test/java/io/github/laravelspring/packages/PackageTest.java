package io.github.laravelspring.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.foundation.Config;
import io.github.laravelspring.packages.autoconfigure.LaravelPackageAutoConfiguration;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.Javac;
import io.github.laravelspring.testsupport.WebApp;
import io.github.laravelspring.translation.Lang;
import io.github.laravelspring.view.View;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.assertj.AssertableWebApplicationContext;
import org.springframework.boot.test.context.runner.ContextConsumer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.context.WebApplicationContext;

/** Builds the package in the resources' {@code packages/courier} as a jar, and gives an application nothing but that. */
class PackageTest {

    private static Path jar;

    @TempDir
    Path project;

    @BeforeAll
    static void buildJar(@TempDir Path build) throws IOException {
        Path content = build.resolve("content");
        FileSystemUtils.copyRecursively(
                new ClassPathResource("packages/courier").getFile().toPath(), content);
        Javac.compile(content, content);
        jar = build.resolve("courier 1.2.jar");
        int exitCode = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "-cf", jar.toString(), "-C", content.toString(), ".");
        assertThat(exitCode).isZero();
    }

    @Test
    void bringsSettingsRoutesMigrationsViewsLinesComponentsAndCommands() throws IOException {
        run(List.of("courier.limits.parcels=9", "laravel.database.migrations.on-startup=true"), context -> {
            assertThat(Config.get("courier.limits")).isEqualTo(Map.of("kilograms", 20, "parcels", "9"));
            assertThat(page(context)).contains("<main title=\"Parcels\">Waiting at Oban</main>", "[stamp] [stamp]");
            assertThat(Lang.get("Track", Map.of(), "fr")).isEqualTo("Suivre");
            Artisan.test("courier:count").expectsOutput("Parcels: 0").assertSuccessful();
            Artisan.test("about --only=courier")
                    .expectsOutputToContain("1.2")
                    .doesntExpectOutput("Drivers")
                    .assertSuccessful();
        });
    }

    @Test
    void publishedCopiesTakeThePlaceOfThePackagesOwn() throws IOException {
        run(
                List.of(),
                context -> Artisan.test("vendor:publish --provider=CourierProvider")
                        .assertSuccessful());
        assertThat(resource("static/vendor/courier/site map.txt")).hasContent("Depots");
        Files.writeString(resource("config/courier.yml"), "depot: 基隆\r\nlimits.parcels: 5", StandardCharsets.UTF_16);
        Files.writeString(resource("lang/vendor/courier/en/parcel.yml"), "waiting: Held at :depot");
        edit(resource("views/vendor/courier/components/frame.blade.html"), "main", "aside");
        edit(
                project.resolve("src/main/java/shop/database/migrations/V20300101000000CreateParcelsTable.java"),
                "\"parcels\"",
                "\"boxes\"");
        Javac.compile(project.resolve("src/main/java"), resource(""));

        run(List.of("courier.limits.parcels=9"), context -> {
            assertThat(page(context)).contains("<aside title=\"Parcels\">Held at 基隆</aside>");
            assertThat(Config.get("courier.limits")).isEqualTo(Map.of("kilograms", 20, "parcels", "9"));
            Artisan.test("migrate --force").assertSuccessful();
            assertThat(Schema.hasTable("boxes")).isTrue();
            assertThat(Schema.hasTable("parcels")).isFalse();
        });
    }

    @Test
    void publishesWhatIsChosenAndReplacesOnlyByForce() throws IOException {
        run(List.of(), context -> {
            Artisan.test("vendor:publish -n")
                    .expectsOutputToContain("Tag: courier-config")
                    .assertExitCode(Command.INVALID);
            Artisan.test("vendor:publish --tag=public --tag=nope")
                    .expectsOutputToContain("laravel-mail")
                    .assertFailed();
            Artisan.test("vendor:publish --provider=Nope")
                    .expectsOutputToContain("acme.courier.CourierProvider")
                    .assertFailed();
            assertThat(project).isEmptyDirectory();

            Artisan.test("vendor:publish")
                    .expectsQuestion("Which files do you want?", "Tag: courier-config")
                    .assertSuccessful();
            Files.writeString(resource("config/courier.yml"), "mine");
            Artisan.test("vendor:publish --tag=courier-config")
                    .expectsOutputToContain("Kept")
                    .assertSuccessful();
            assertThat(resource("config/courier.yml")).hasContent("mine");

            Artisan.test("vendor:publish --all --existing").assertSuccessful();
            assertThat(resource("config/courier.yml")).content().contains("Oban");
            assertThat(resource("").toFile().list()).containsExactly("config");
        });
    }

    @Test
    void publishesTheLibrarysOwnFilesWhereTheyOverrideIt() throws IOException {
        run(
                List.of(),
                context ->
                        Artisan.test("vendor:publish --provider=laravel-spring").assertSuccessful());
        List<String> views = List.of(
                "errors/4xx", "vendor/mail/html/panel", "vendor/notifications/email", "vendor/pagination/tailwind");
        for (String view : views) {
            Files.writeString(resource("views/" + view + ".blade.html"), "ours", StandardOpenOption.TRUNCATE_EXISTING);
        }
        edit(resource("lang/en/pagination.php"), "Next", "Onward");

        run(List.of(), context -> {
            assertThat(List.of("errors.4xx", "mail::html.panel", "notifications::email", "pagination::tailwind"))
                    .allSatisfy(name -> assertThat(View.make(name).render()).isEqualTo("ours"));
            assertThat(Lang.get("pagination.next")).contains("Onward");
            assertThat(resource("views/vendor/mail/html/themes/default.css")).isNotEmptyFile();
        });
    }

    @Test
    void anApplicationCanLeaveAPackageOut() throws IOException {
        for (String unwanted : List.of("*", "acme.courier", "acme.courier.CourierProvider")) {
            run(
                    List.of("laravel.app.dont-discover=" + unwanted),
                    context -> assertThat(Config.has("courier.depot")).isFalse());
        }
    }

    @Test
    void aPackageDoesWithoutTheComponentsThatAreOff() throws IOException {
        run(
                List.of("laravel.packages.enabled=false", "laravel.database.enabled=false"),
                context ->
                        assertThat(Artisan.all()).containsKey("courier:count").doesNotContainKey("vendor:publish"));
        run(
                List.of("laravel.console.enabled=false"),
                context -> assertThat(page(context)).contains("Oban"));
    }

    private void run(List<String> properties, ContextConsumer<AssertableWebApplicationContext> test)
            throws IOException {
        URL[] classPath = {resource("").toUri().toURL(), jar.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classPath, getClass().getClassLoader())) {
            WebApp.runner()
                    .withClassLoader(loader)
                    .withUserConfiguration(DatabaseApp.Database.class)
                    .withConfiguration(AutoConfigurations.of(LaravelPackageAutoConfiguration.class))
                    .withInitializer(
                            context -> AutoConfigurationPackages.register((BeanDefinitionRegistry) context, "shop"))
                    .withPropertyValues(
                            "laravel.app.key=" + WebApp.KEY,
                            "laravel.app.base-path=" + project,
                            "spring.datasource.url=jdbc:h2:mem:" + UUID.randomUUID())
                    .withPropertyValues(properties.toArray(String[]::new))
                    .run(test);
        }
    }

    private Path resource(String path) {
        return project.resolve("src/main/resources").resolve(path);
    }

    private static void edit(Path file, String text, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replace(text, replacement));
    }

    private static String page(WebApplicationContext context) throws Exception {
        return WebApp.mockMvc(context)
                .perform(get("/parcels"))
                .andReturn()
                .getResponse()
                .getContentAsString(StandardCharsets.UTF_8);
    }
}
