package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;

class ClassComponentTest {

    @TempDir
    Path root;

    record Notice(Clock clock, String noticeType, int count, boolean urgent, Optional<String> footer)
            implements ViewComponent {

        public boolean isType(String type) {
            return noticeType.equals(type);
        }

        @Override
        public boolean shouldRender() {
            return count > 0;
        }

        @Override
        public Set<String> except() {
            return Set.of("clock");
        }
    }

    record Echo() implements ViewComponent {

        @Override
        public View render(Tag tag) {
            return Blade.inline("{{ $name }}:{{ $attributes }}:{{ $slot }}").with("name", tag.componentName());
        }
    }

    @Test
    void theConstructorTakesAttributesAndBeans() {
        render(
                "<x-notice notice-type=\"gale\" count=\"2\" class=\"a\">{{ $component->isType('gale') }}</x-notice>",
                html -> assertThat(html).isEqualTo("class=\"n a\" gale 3 calm yes none hidden 1"));
    }

    @Test
    void aComponentCanDeclineToRender() {
        render(
                "[<x-notice notice-type=\"gale\" :count=\"0\"/>]",
                html -> assertThat(html).isEqualTo("[]"));
    }

    @Test
    void aComponentCanSeeItsTagAndRenderInline() {
        render(
                "<x-dynamic-component component=\"echo\" id=\"e\">hi</x-dynamic-component>",
                html -> assertThat(html).isEqualTo("echo:id=\"e\":hi"));
    }

    @Test
    void aMissingAttributeIsNamed() {
        assertThatThrownBy(() -> render("<x-notice count=\"1\"/>", html -> {}))
                .hasMessageContaining("Notice needs the attribute 'notice-type'");
    }

    @Test
    void classesAreFoundByConventionAndByPackage() {
        new ViewApp(root)
                .configured(runner -> runner.withInitializer(context -> AutoConfigurationPackages.register(
                        (BeanDefinitionRegistry) context.getBeanFactory(), "com.example.harbour")))
                .run(() -> {
                    Blade.componentNamespace("com.example.harbour.view.components.charts", "sea");

                    assertThat(Blade.render("<x-charts.tide-table metres=\"2\"/> <x-sea::tide-table :metres=\"3\"/>"))
                            .isEqualTo("2 m 3 m");
                });
    }

    @Test
    void anonymousComponentsCanLieElsewhere() {
        ViewApp app = new ViewApp(root).file("kit/chip.blade.php", "chip").view("legacy.panel", "panel");
        app.run(() -> {
            Blade.anonymousComponentPath(app.location("kit"));
            Blade.anonymousComponentPath(app.location("kit"), "kit");
            Blade.component("panel", "legacy.panel");

            assertThat(Blade.render("<x-chip/> <x-kit::chip/> <x-panel/>")).isEqualTo("chip chip panel");
        });
    }

    private void render(String template, Consumer<String> check) {
        new ViewApp(root).view("components.notice", """
                        {{ $attributes->merge(['class' => 'n']) }} {{ $noticeType }} {{ $count + 1 }} {{ $urgent ? 'urgent' : 'calm' }} \
                        {{ $isType('gale') ? 'yes' : 'no' }} {{ $footer ?? 'none' }} {{ $clock ?? 'hidden' }} {{ $slot }}""").run(() -> {
            Blade.component("notice", Notice.class);
            Blade.component("echo", Echo.class);
            check.accept(Blade.render(template));
        });
    }
}
