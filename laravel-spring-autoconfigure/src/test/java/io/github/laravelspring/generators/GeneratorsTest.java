package io.github.laravelspring.generators;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.generators.autoconfigure.LaravelGeneratorAutoConfiguration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class GeneratorsTest {

    @TempDir
    Path project;

    private Path shop;
    private ApplicationContextRunner runner;

    static ApplicationContextRunner runnerIn(Path project) {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        LaravelFoundationAutoConfiguration.class,
                        LaravelConsoleAutoConfiguration.class,
                        LaravelGeneratorAutoConfiguration.class))
                .withInitializer(
                        context -> AutoConfigurationPackages.register((BeanDefinitionRegistry) context, "shop"))
                .withPropertyValues("laravel.app.base-path=" + project);
    }

    @BeforeEach
    void makeProject() throws IOException {
        shop = Files.createDirectories(project.resolve("src/main/java/shop"));
        runner = runnerIn(project);
    }

    @Test
    void overwritesOnlyByForceAndNeverAClassThatItMerelyNeeds() {
        runner.run(context -> {
            Path controller = write("http/controllers/PhotoController.java", "mine");
            Artisan.test("make:controller PhotoController --model=Photo")
                    .expectsOutputToContain("--force")
                    .assertFailed();
            assertThat(controller).hasContent("mine");
            assertThat(shop.resolve("models")).doesNotExist();

            Path model = write("gallery/Photo.java", "mine");
            Artisan.test("make:controller PhotoController --model=Photo --force")
                    .assertSuccessful();
            assertThat(controller).content().contains("import shop.gallery.Photo;", "show(Photo photo)");
            assertThat(model).hasContent("mine");

            Path seeder = write("database/seeders/AlbumSeeder.java", "mine");
            Artisan.test("make:model Album -s").expectsOutputToContain("Kept").assertSuccessful();
            assertThat(seeder).hasContent("mine");
        });
    }

    @Test
    void migrationsKeepTheirOrderAndAreNotWrittenTwice() {
        runner.withBean(Clock.class, () -> Clock.fixed(Instant.parse("2031-02-03T04:05:06Z"), ZoneOffset.UTC))
                .run(context -> {
                    Artisan.test("make:migration create_zoos_table").assertSuccessful();
                    Artisan.test("make:migration AddKeeperToZoos").assertSuccessful();
                    Artisan.test("make:migration CreateZoosTable").assertFailed();
                    Artisan.test("make:migration CreateZoosTable --force").assertSuccessful();

                    Path folder = shop.resolve("database/migrations");
                    assertThat(folder.toFile().list())
                            .containsExactlyInAnyOrder(
                                    "V20310203040506CreateZoosTable.java", "V20310203040507AddKeeperToZoos.java");
                    assertThat(folder.resolve("V20310203040507AddKeeperToZoos.java"))
                            .content()
                            .contains("Schema.table(\"zoos\"");
                });
    }

    @Test
    void refusesNamesThatWouldNotCompileOrWouldLeaveTheProject() {
        runner.run(context -> {
            for (String line : List.of(
                    "make:job",
                    "make:job ../../Out",
                    "make:job /tmp/Out",
                    "make:job 3D",
                    "make:job new/Job",
                    "make:job ShouldQueue",
                    "make:rule Override",
                    "make:mail Sent --markdown=../out",
                    "make:command Go '--command=a\"b'",
                    "make:migration go '--create=a\"b'")) {
                Artisan.test(line, "-n").assertExitCode(Command.INVALID);
            }
            assertThat(shop).isEmptyDirectory();
            assertThat(project.resolve("src/main/resources")).doesNotExist();
        });
    }

    @Test
    void asksForWhatIsMissing() {
        runner.run(context -> Artisan.test("make:listener")
                .expectsQuestion("What is the listener called?", "Pack")
                .expectsQuestion("Which event does it hear? Leave empty to decide later.", "OrderPlaced")
                .assertSuccessful());

        assertThat(shop.resolve("listeners/Pack.java")).content().contains("import shop.events.OrderPlaced;");
        assertThat(shop.resolve("events/OrderPlaced.java")).exists();
    }

    @Test
    void usesPublishedStubsAsAnEditorSavesThem() {
        runner.withPropertyValues("laravel.generators.base-package=shop.app").run(context -> {
            Artisan.test("stub:publish").assertSuccessful();
            Path stub = project.resolve("stubs/job.stub");
            Files.writeString(
                    stub, "// © 店\r\n" + Files.readString(stub).replace("\n", "\r\n"), StandardCharsets.UTF_16);
            Artisan.test("stub:publish").doesntExpectOutputToContain("Wrote").assertSuccessful();
            Artisan.test("make:job ship-order").assertSuccessful();

            assertThat(Files.readString(shop.resolve("app/jobs/ShipOrder.java")))
                    .startsWith(
                            "// © 店\npackage shop.app.jobs;\n\nimport io.github.laravelspring.queue.ShouldQueue;\n\n/**")
                    .contains("record ShipOrder()");
        });
    }

    @Test
    void saysWhenItIsNotInAProject() {
        runnerIn(shop)
                .run(context -> Artisan.test("make:job Ship")
                        .expectsOutputToContain("laravel.app.base-path")
                        .assertFailed());
    }

    @Test
    void canBeSwitchedOffAndNeedsTheConsole() {
        runner.withPropertyValues("laravel.generators.enabled=false")
                .run(context -> assertThat(Artisan.all()).doesNotContainKey("make:job"));
        runner.withPropertyValues("laravel.console.enabled=false")
                .run(context -> assertThat(context).hasNotFailed());
        runner.withClassLoader(new FilteredClassLoader("picocli"))
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void theApplicationsCommandReplacesAGenerator() {
        runner.run(context -> {
            Artisan.command("make:job", command -> command.line("ours"));
            Artisan.test("make:job").expectsOutput("ours").assertSuccessful();
        });
    }

    private Path write(String file, String content) throws IOException {
        Files.createDirectories(shop.resolve(file).getParent());
        return Files.writeString(shop.resolve(file), content);
    }
}
