package io.github.laravelspring.translation.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.translation.Lang;
import io.github.laravelspring.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.Mockito;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class LaravelTranslationAutoConfigurationTest {

    private static final AutoConfigurations TRANSLATION =
            AutoConfigurations.of(LaravelFoundationAutoConfiguration.class, LaravelTranslationAutoConfiguration.class);

    private final ApplicationContextRunner runner = new ApplicationContextRunner().withConfiguration(TRANSLATION);

    @RestController
    static class Pages {

        @GetMapping("/")
        String locale() {
            return App.getLocale();
        }
    }

    @Test
    void leavesSpringsMessagesAloneByDefault() {
        runner.run(context -> {
            assertThat(context.getBean(Translator.class).get("pagination.pages"))
                    .isEqualTo("Pages");
            assertThat(context.getMessage("pagination.pages", null, "none", Locale.ENGLISH))
                    .isEqualTo("none");
        });
    }

    @Test
    void canBeDisabled() {
        runner.withPropertyValues("laravel.translation.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(Translator.class));
    }

    @Test
    void backsOffForTheUsersBean() {
        Translator own = Mockito.mock(Translator.class);
        Mockito.when(own.get("a")).thenReturn("own");

        runner.withBean(Translator.class, () -> own)
                .run(context -> assertThat(Lang.get("a")).isEqualTo("own"));
    }

    @Test
    void worksWithoutSpringMvc() {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.web.servlet"))
                .withPropertyValues("laravel.translation.follow-spring-locale=true")
                .run(context ->
                        assertThat(context).hasSingleBean(Translator.class).doesNotHaveBean("laravelLocaleBridge"));
    }

    @Test
    void springsMessagesFallBackOnTheLanguageFiles() {
        runner.withPropertyValues("laravel.translation.message-source=true").run(context -> {
            Object[] named = {Map.of("time", "3 天")};

            assertThat(context.getMessage("relative_time.ago", named, Locale.TAIWAN))
                    .isEqualTo("3 天前");
            assertThat(context.getMessage("pagination.pages", null, Locale.UK)).isEqualTo("Pages");
            assertThat(context.getMessage("nothing", null, "none", Locale.UK)).isEqualTo("none");
        });
    }

    @ParameterizedTest
    @CsvSource({"true, fr-CA, fr", "true, de, en", "false, fr, en"})
    void aRequestCanTakeSpringsLocale(boolean follows, String accepted, String expected, @TempDir Path lang)
            throws IOException {
        Files.writeString(lang.resolve("fr.json"), "{\"Port\": \"Port\"}");

        new WebApplicationContextRunner()
                .withConfiguration(TRANSLATION)
                .withConfiguration(
                        AutoConfigurations.of(DispatcherServletAutoConfiguration.class, WebMvcAutoConfiguration.class))
                .withUserConfiguration(Pages.class)
                .withPropertyValues(
                        "laravel.translation.follow-spring-locale=" + follows,
                        "laravel.translation.paths=" + lang.toUri())
                .run(context -> assertThat(
                                MockMvcTester.from(context).get().uri("/").header("Accept-Language", accepted))
                        .hasBodyTextEqualTo(expected));
    }
}
