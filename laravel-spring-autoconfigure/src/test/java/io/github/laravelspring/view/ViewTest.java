package io.github.laravelspring.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ViewTest {

    @TempDir
    Path root;

    private ViewApp app;

    record Stamp(Clock clock) implements ViewComposer {

        @Override
        public void compose(View view) {
            view.with("zone", clock.getZone());
        }
    }

    @BeforeEach
    void prepare() {
        app = new ViewApp(root);
    }

    @Test
    void findsViewsByDottedNamesAndEitherExtension() {
        app.view("dock.berth", "php {{ $n }}")
                .file("views/dock/crane.blade.html", "html")
                .run(() -> {
                    assertThat(View.make("dock/berth").with("n", 4).render()).isEqualTo("php 4");
                    assertThat(View.first(List.of("dock.nope", "dock.crane"), Map.of())
                                    .render())
                            .isEqualTo("html");
                    assertThat(View.exists("dock.nope")).isFalse();
                    assertThatExceptionOfType(ViewNotFoundException.class)
                            .isThrownBy(() -> View.make("dock.brth"))
                            .withMessageContaining("Did you mean 'dock.berth'?");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../secret", "..::secret", "a/../../secret", "file:secret", "%2e%2e/secret", "..\\secret", "a\0b"
            })
    void aNameCannotLeaveTheFolder(String name) {
        app.view("a.b", "inside")
                .file("secret.blade.php", "outside")
                .run(() -> assertThat(View.exists(name)).isFalse());
    }

    @Test
    void creatorsRunWhenAViewIsMadeAndComposersWhenItRenders() {
        app.view("page", "{{ $a }}{{ $b }} @include('parts.clock')")
                .view("parts.clock", "{{ $zone }}")
                .run(() -> {
                    View.creator("page", view -> view.with("a", "created").with("b", "created"));
                    View.composer(
                            List.of("page"),
                            view -> view.with("b", "+" + view.data().get("a")));
                    View.composer("parts.*", Stamp.class);

                    assertThat(View.make("page").with("a", "given").render()).isEqualTo("given+given UTC");
                });
    }

    @Test
    void whatARequestSharesEndsWithIt() {
        app.view("page", "{{ $site }} {{ $visitor ?? 'nobody' }}").run(() -> {
            View.share("site", "Harbour");
            try (ExecutionScope request = App.current().openScope()) {
                View.share("visitor", "Mei");
                assertThat(View.make("page").render()).isEqualTo("Harbour Mei");
            }
            assertThat(View.make("page").render()).isEqualTo("Harbour nobody");
        });
    }

    @Test
    void theAppOverridesAPackagesViews() {
        app.file("billing/invoice.blade.php", "theirs @include('billing::total')")
                .file("billing/total.blade.php", "their total")
                .view("vendor.billing.total", "our total")
                .run(() -> {
                    View.addNamespace("billing", app.location("billing"));
                    assertThat(View.make("billing::invoice").render()).isEqualTo("theirs our total");
                });
    }

    @Test
    void rendersFragmentsAlone() {
        app.view("page", "a @fragment('one')1 @endfragment b @fragment('two')2 @endfragment")
                .run(() -> {
                    assertThat(View.make("page")
                                    .fragments(List.of("two", "one"))
                                    .render())
                            .isEqualTo("2 1 ");
                    assertThat(View.make("page").fragmentIf(false, "one").render())
                            .isEqualTo("a 1  b 2 ");
                    assertThat(View.make("page")
                                    .fragmentsIf(true, List.of("one"))
                                    .render())
                            .isEqualTo("1 ");
                    assertThatThrownBy(() -> View.make("page").fragment("tow").render())
                            .hasMessageContaining("'two'");
                });
    }

    @Test
    void includesAndPushesByCondition() {
        app.view("part", "{{ $n }}")
                .view("page", "@includeUnless($on, 'part', ['n' => 1]) @pushIf($on, 's')2 @endPushIf @stack('s')")
                .run(() -> {
                    assertThat(View.make("page", Map.of("on", false)).render()).isEqualToIgnoringWhitespace("1");
                    assertThat(View.make("page", Map.of("on", true)).render()).isEqualToIgnoringWhitespace("2");
                });
    }

    @ParameterizedTest
    @CsvSource({"true, the second", "false, first"})
    void noticesChangesOnlyWhenReloading(boolean debug, String expected) {
        app.properties("laravel.app.debug=" + debug)
                .view("page", "<x-part/>")
                .view("components.part", "first")
                .run(() -> {
                    View.make("page").render();
                    app.view("components.part", "the second");

                    assertThat(View.make("page").render()).isEqualTo(expected);
                });
    }

    @Test
    void findsAndListsViewsInAJar() throws IOException {
        Path jar = root.resolve("my app.jar");
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.writeString(
                    Files.createDirectories(zip.getPath("views/dock")).resolve("berth.blade.html"), "in a jar");
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            app.properties("laravel.view.paths=classpath:views/")
                    .configured(runner -> runner.withClassLoader(loader))
                    .run(() -> {
                        assertThat(View.make("dock.berth").render()).isEqualTo("in a jar");
                        assertThat(App.make(BladeCompiler.class).compileAll().faults())
                                .isEmpty();
                        assertThatThrownBy(() -> View.make("dock.birth")).hasMessageContaining("'dock.berth'");
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsNotOutput(String charset) {
        byte[] saved = "\uFEFF@if (true)\r\n港 {{ 1 }}\r\n@endif\r\n".getBytes(Charset.forName(charset));

        app.file("views/page.blade.php", saved)
                .run(() -> assertThat(View.make("page").render()).isEqualTo("港 1\r\n"));
    }

    @Test
    void aLoneCarriageReturnEndsALine() {
        app.run(() -> assertThat(Blade.render("@php // note\r$a = 1; @endphp\r{{ $a }}"))
                .isEqualTo("1"));
    }

    @Test
    void aLegacyEncodingIsRefusedByName() {
        app.file("views/page.blade.php", "café".getBytes(ISO_8859_1))
                .run(() -> assertThatExceptionOfType(ViewException.class)
                        .isThrownBy(() -> View.make("page"))
                        .withMessageContainingAll("page.blade.php", "UTF-8"));
    }

    @Test
    void aViewCanChooseItsFolderAndEscaping() {
        app.view("vendor.note.text.rule", "-- {{ $slot }}")
                .view("page", "<x-note::rule>{{ '<a>' }}</x-note::rule>")
                .run(() -> assertThat(View.make("page")
                                .usingFolder("note", "text")
                                .escapingWith(Str::upper)
                                .render())
                        .isEqualTo("-- <A>"));
    }

    @Test
    void threadsShareTemplatesAndNothingElse() {
        app.view("page", "@extends('frame') @section('s')<x-n :n=\"$n\"/>@endsection @push('p'){{ $n }}@endpush")
                .view("frame", "@yield('s')/@stack('p')")
                .view("components.n", "@props(['n' => 0]){{ $n }}")
                .run(() -> assertThat(IntStream.range(0, 2000).parallel())
                        .allMatch(number -> View.make("page", Map.of("n", number))
                                .render()
                                .strip()
                                .equals(number + "/" + number)));
    }
}
