package io.github.laravelspring.view.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.view.Blade;
import io.github.laravelspring.view.BladeCompiler;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewFactory;
import io.github.laravelspring.view.vite.ViteAssets;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.thymeleaf.dialect.IDialect;

class LaravelViewAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class, LaravelViewAutoConfiguration.class));

    @Test
    void configuresViewsWithoutAnyFolder() {
        runner.run(context -> {
            assertThat(context)
                    .hasSingleBean(ViewFactory.class)
                    .hasSingleBean(BladeCompiler.class)
                    .hasSingleBean(ViteAssets.class);
            assertThat(context.getBean(BladeCompiler.class).compileAll().templates())
                    .isZero();
        });
    }

    @Test
    void canBeDisabled() {
        runner.withPropertyValues("laravel.view.enabled=false")
                .run(context -> assertThat(context)
                        .doesNotHaveBean(ViewFactory.class)
                        .doesNotHaveBean(ViteAssets.class)
                        .doesNotHaveBean(IDialect.class));
        runner.withPropertyValues("laravel.vite.enabled=false")
                .run(context ->
                        assertThat(context).hasSingleBean(ViewFactory.class).doesNotHaveBean(ViteAssets.class));
    }

    @Test
    void backsOffForTheUsersBeans() {
        ViewFactory factory = Mockito.mock(ViewFactory.class);
        ViteAssets vite = Mockito.mock(ViteAssets.class);
        Mockito.when(factory.exists("own")).thenReturn(true);
        Mockito.when(vite.asset("a", null)).thenReturn("own");

        runner.withBean(ViewFactory.class, () -> factory)
                .withBean(ViteAssets.class, () -> vite)
                .run(context -> {
                    assertThat(View.exists("own")).isTrue();
                    assertThat(Blade.render("{{ Vite::asset('a') }}")).isEqualTo("own");
                });
    }

    @Test
    void worksWithoutThymeleafOrSpringMvc() {
        runner.withClassLoader(new FilteredClassLoader("org.thymeleaf", "org.springframework.web.servlet"))
                .run(context -> {
                    assertThat(context)
                            .doesNotHaveBean("laravelThymeleafDialect")
                            .doesNotHaveBean("laravelViewResolver");
                    assertThat(Blade.render("{{ 1 + 1 }}")).isEqualTo("2");
                });
    }

    @Test
    void translatingWithoutTranslationNamesTheSetting() {
        runner.run(context -> assertThatThrownBy(() -> Blade.render("{{ __('a') }}"))
                .hasMessageContaining("laravel.translation.enabled"));
    }
}
