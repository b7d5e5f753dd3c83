package io.github.laravelspring.generators;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.Factory;
import io.github.laravelspring.events.autoconfigure.LaravelEventsAutoConfiguration;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.mail.autoconfigure.LaravelMailAutoConfiguration;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.Javac;
import io.github.laravelspring.testsupport.WebApp;
import io.github.laravelspring.view.Blade;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;

/** Runs every generator into one project, compiles it once, and starts it. */
class GeneratedCodeTest {

    private static final String COMMANDS = """
            make:channel OrderChannel
            make:command SendEmails --command=mail:send
            make:component Alert
            make:component FormFields/TextInput
            make:component forms.label --view
            make:component Badge --inline
            make:controller PlainController
            make:controller Admin/ProvisionServer --invokable
            make:controller NoteController --resource
            make:controller TagController --api --requests
            make:controller PhotoController --model=Photo --resource --requests
            make:controller RequestController --model=Request
            make:controller CaseController --model=Case --api
            make:event PodcastProcessed
            make:factory PhotoFactory
            make:job ProcessPodcast
            make:listener Announce --event=PodcastProcessed
            make:listener Archive --event=Billing/InvoicePaid --queued
            make:listener Count --event=io.github.laravelspring.console.CommandFinished
            make:listener Undecided
            make:mail OrderShipped
            make:mail OrderLost --markdown
            make:mail OrderPaid --markdown=emails.orders.paid
            make:middleware EnsureTokenIsValid
            make:model Flight --all
            make:model Fleet/Aircraft -mfsc --policy
            make:model User -crR --policy
            make:model CrewFlight -pm
            make:migration add_gate_to_flights_table
            make:migration tidy_up
            make:notification InvoicePaid
            make:notification InvoiceDue --markdown=mail.invoice.due
            make:observer FlightObserver --model=Flight
            make:policy PhotoPolicy
            make:provider RiakServiceProvider
            make:request StorePostRequest
            make:rule Uppercase --invokable
            make:rule Present --implicit
            make:scope AncientScope
            make:seeder DatabaseSeeder
            event:generate""";

    private static final String EVENT_PROVIDER = """
            package shop.providers;

            import io.github.laravelspring.events.EventServiceProvider;
            import java.util.List;
            import java.util.Map;
            import shop.events.OrderPlaced;
            import shop.events.PodcastProcessed;
            import shop.listeners.*;

            class Events extends EventServiceProvider {
                record Nested() {}

                @Override
                public Map<Class<?>, List<Class<?>>> listen() {
                    // Ghost.class, List.of(Haunt.class)
                    return Map.of(
                            OrderPlaced.class, List.of(Pack.class, shop.billing.Charge.class),
                            PodcastProcessed.class, List.of(Announce.class),
                            Nested.class, List.of());
                }
            }
            """;

    @TempDir
    static Path project;

    @BeforeAll
    static void generateAndCompile() throws IOException {
        Path providers = Files.createDirectories(project.resolve("src/main/java/shop/providers"));
        Files.writeString(providers.resolve("Events.java"), EVENT_PROVIDER);
        GeneratorsTest.runnerIn(project).run(context -> {
            COMMANDS.lines()
                    .forEach(line -> Artisan.test(line)
                            .doesntExpectOutputToContain("Kept")
                            .assertSuccessful());
            assertThat(Artisan.all().keySet())
                    .filteredOn(name -> name.startsWith("make:"))
                    .allMatch(name -> COMMANDS.contains(name + " "), "is run by this test");
        });
        Javac.compile(project.resolve("src/main/java"), project.resolve("classes"));
    }

    @Test
    void eventGenerateWritesWhatTheProviderNames() {
        assertThat(project.resolve("src/main/java/shop/listeners/Pack.java"))
                .content()
                .contains("handle(OrderPlaced event)");
        assertThat(project.resolve("src/main/java/shop/providers").toFile().list())
                .containsExactlyInAnyOrder("Events.java", "RiakServiceProvider.java");
    }

    @Test
    void theLibraryFindsAndRunsWhatWasGenerated() throws IOException {
        URL[] folders = {
            project.resolve("classes").toUri().toURL(),
            project.resolve("src/main/resources").toUri().toURL()
        };
        try (URLClassLoader loader = new URLClassLoader(folders, getClass().getClassLoader())) {
            shop(loader).run(context -> {
                Artisan.test("mail:send").assertSuccessful();
                Artisan.test("event:list")
                        .expectsOutputToContain("shop.listeners.Archive@handle")
                        .assertSuccessful();
                assertThat(
                                Blade.render(
                                        "<x-alert id='a'>1</x-alert><x-form-fields.text-input>2</x-form-fields.text-input><x-forms.label>3</x-forms.label><x-badge>4</x-badge>"))
                        .containsSubsequence("id=\"a\"", "1", "2", "3", "4");
                assertThat(((Mailable) App.make(loader.loadClass("shop.mail.OrderShipped"))).render())
                        .contains("<h1>Order Shipped</h1>");
                assertThat(((Mailable) App.make(loader.loadClass("shop.mail.OrderLost"))).render())
                        .contains("Order Lost", "Open Laravel");

                Artisan.test("migrate --force --seed").assertSuccessful();
                ((Factory<?, ?>) App.make(loader.loadClass("shop.database.factories.FlightFactory"))).create();
                ((Factory<?, ?>) App.make(loader.loadClass("shop.database.factories.AircraftFactory"))).create();
                assertThat(DB.table("flights").count()).isEqualTo(1);
                assertThat(Schema.hasTable("crew_flight")).isTrue();
                Artisan.test("migrate:reset --force").assertSuccessful();
                assertThat(Schema.hasTable("flights")).isFalse();
            });
        }
    }

    private static WebApplicationContextRunner shop(ClassLoader loader) {
        return WebApp.runner()
                .withClassLoader(loader)
                .withUserConfiguration(DatabaseApp.Database.class)
                .withConfiguration(
                        AutoConfigurations.of(LaravelEventsAutoConfiguration.class, LaravelMailAutoConfiguration.class))
                .withPropertyValues("spring.datasource.url=jdbc:h2:mem:generated")
                .withInitializer(context -> {
                    BeanDefinitionRegistry registry = (BeanDefinitionRegistry) context;
                    AutoConfigurationPackages.register(registry, "shop");
                    new ClassPathBeanDefinitionScanner(registry).scan("shop");
                });
    }
}
