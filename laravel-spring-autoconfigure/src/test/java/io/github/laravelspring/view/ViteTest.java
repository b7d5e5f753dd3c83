package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.view.vite.Vite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;

class ViteTest {

    @TempDir
    Path root;

    private ViewApp app;

    @BeforeEach
    void prepare() {
        app = new ViewApp(root)
                .properties("laravel.vite.public-paths=classpath:view/vite/", "laravel.app.base-path=" + root);
    }

    @Test
    void aBuildLoadsEntriesWithWhatTheyImport() {
        app.run(() -> assertThat(Blade.render(
                        "@vite(['resources/css/app.css', 'resources/js/app.js', 'resources/js/admin.js'])"))
                .isEqualToIgnoringNewLines("""
                        <link rel="preload" as="style" href="/build/assets/app-TZrNw7dA.css" />
                        <link rel="modulepreload" href="/build/assets/app-By9uir-B.js" />
                        <link rel="modulepreload" href="/build/assets/widget-B5BYUSpX.js" />
                        <link rel="preload" as="style" href="/build/assets/widget-CPDqp85V.css" />
                        <link rel="modulepreload" href="/build/assets/admin-DUFYPRHz.js" />
                        <link rel="preload" as="style" href="/build/assets/admin-BU8rHWE0.css" />
                        <link rel="stylesheet" href="/build/assets/app-TZrNw7dA.css" />
                        <link rel="stylesheet" href="/build/assets/widget-CPDqp85V.css" />
                        <link rel="stylesheet" href="/build/assets/admin-BU8rHWE0.css" />
                        <script type="module" src="/build/assets/app-By9uir-B.js"></script>
                        <script type="module" src="/build/assets/admin-DUFYPRHz.js"></script>"""));
    }

    @Test
    void theDevelopmentServerTakesOverWhileItsFileExists() {
        app.run(() -> {
            assertThat(Blade.render("@viteReactRefresh")).isEmpty();
            Files.write(
                    Files.createDirectories(root.resolve("public")).resolve("hot"),
                    new ClassPathResource("view/vite/hot").getContentAsByteArray());
            Vite.useCspNonce("n1");

            assertThat(Blade.render("@vite('resources/js/app.js')")).isEqualToIgnoringNewLines("""
                    <script type="module" src="http://127.0.0.1:5173/@vite/client" nonce="n1"></script>
                    <script type="module" src="http://127.0.0.1:5173/resources/js/app.js" nonce="n1"></script>""");
            assertThat(Blade.render("@viteReactRefresh"))
                    .contains("nonce=\"n1\"", "http://127.0.0.1:5173/@react-refresh");
            assertThat(Vite.asset("resources/images/logo.svg"))
                    .isEqualTo("http://127.0.0.1:5173/resources/images/logo.svg");
        });
    }

    @Test
    void mixReadsItsOwnManifest() {
        app.file("public/mix-manifest.json", "\uFEFF{\"/js/app.js\": \"/js/app.js?id=7a\"}\r\n")
                .file("public/shop/mix-manifest.json", "{\"/a.css\": \"/a.css?id=1\"}")
                .properties("laravel.vite.public-paths=" + app.location("public"))
                .run(() -> {
                    assertThat(Blade.render("{{ mix('js/app.js') }} {{ mix('/a.css', 'shop') }}"))
                            .isEqualTo("/js/app.js?id=7a /shop/a.css?id=1");
                    assertThatThrownBy(() -> Blade.render("{{ mix('js/ap.js') }}"))
                            .hasMessageContainingAll("Mix manifest", "Did you mean '/js/app.js'");

                    Files.writeString(
                            Files.createDirectories(root.resolve("public")).resolve("hot"), "http://localhost:8080/\n");
                    assertThat(Blade.render("{{ mix('js/app.js') }}")).isEqualTo("http://localhost:8080/js/app.js");
                });
    }

    @Test
    void assetsComeFromTheAssetUrlAndThroughMacros() {
        app.properties("laravel.app.asset-url=https://cdn.test").run(() -> {
            Vite.macro("image", (vite, arguments) -> vite.asset("resources/images/" + arguments.get(0), null));

            assertThat(Blade.render("{{ Vite::image('logo.svg') }}"))
                    .isEqualTo("https://cdn.test/build/assets/logo-DI8b0nTG.svg");
        });
    }

    @Test
    void urlsComeFromTheAssetFunctionWhenThereIsOne() {
        app.contributor(templates -> templates.function("asset", arguments -> "/shop/" + arguments.string(0)))
                .run(() -> assertThat(Vite.asset("resources/images/logo.svg")).startsWith("/shop/build/assets/"));
    }

    @Test
    void hashesAndAttributesReachTheTags() {
        app.run(() -> {
            Vite.useScriptTagAttributes(tag -> Map.of("data-entry", tag.chunk().containsKey("isEntry")));
            Vite.useStyleTagAttributes(Map.of("media", "a\"b"));
            String template = "@vite('resources/js/app.js', 'signed')";

            assertThat(Blade.render(template))
                    .containsPattern(
                            "<script type=\"module\" src=\"/signed/[^\"]+\" integrity=\"sha384-[^\"]+\" data-entry>")
                    .containsPattern(
                            "<link rel=\"stylesheet\" href=\"[^\"]+\" integrity=\"sha384-[^\"]+\" media=\"a&quot;b\" />");
            Vite.useIntegrityKey(null);
            assertThat(Blade.render(template)).doesNotContain("integrity");
        });
    }

    @Test
    void aRequestsSettingsEndWithIt() {
        app.run(() -> {
            try (ExecutionScope request = App.current().openScope()) {
                String nonce = Vite.useCspNonce();

                assertThat(Vite.cspNonce()).isEqualTo(nonce);
                assertThat(
                                Blade.render(
                                        "{{ Vite::useHotFile(storage_path('hot'))->useBuildDirectory('signed')->withEntryPoints(['resources/css/app.css']) }}"))
                        .contains("href=\"/signed/assets/app-TZrNw7dA.css\" nonce=\"" + nonce + "\"");
            }
            assertThat(Vite.tags("resources/css/app.css").toHtml())
                    .contains("/build/")
                    .doesNotContain("nonce");
        });
    }

    @Test
    void aNewBuildIsNoticed() {
        app.properties("laravel.vite.public-paths=" + root.toUri(), "laravel.vite.manifest=assets.json")
                .run(() -> {
                    Path manifest =
                            Files.createDirectories(root.resolve("build")).resolve("assets.json");
                    Files.writeString(manifest, "\uFEFF{\"a.js\": {\"file\": \"a-1.js\"}}");
                    assertThat(Vite.asset("a.js")).isEqualTo("/build/a-1.js");

                    Files.setLastModifiedTime(
                            Files.writeString(manifest, "{\"a.js\": {\"file\": \"a-2.js\"}}"),
                            FileTime.fromMillis(1000));
                    assertThat(Vite.asset("a.js")).isEqualTo("/build/a-2.js");

                    Files.writeString(manifest.resolveSibling("other.json"), "{\"a.js\": {\"file\": \"a-3.js\"}}");
                    assertThat(Vite.useManifestFilename("other.json").asset("a.js", null))
                            .isEqualTo("/build/a-3.js");
                });
    }

    @Test
    void mistakesNameTheirCure() {
        app.run(() -> {
            assertThatThrownBy(() -> Vite.tags("resources/js/ap.js"))
                    .hasMessageContaining("Did you mean 'resources/js/app.js'?");
            assertThatThrownBy(() -> Vite.asset("a", "nowhere"))
                    .hasMessageContainingAll("nowhere/manifest.json", "npm run build");
            assertThatThrownBy(() -> Vite.asset("a", "../vite/build"))
                    .hasMessageContaining("There is no Vite manifest");
        });
    }

    @Test
    void aTemplateCannotReadAFileAsTheHotFile() {
        app.run(() -> {
            Files.writeString(root.resolve("notes"), "private words");

            assertThatThrownBy(() -> Blade.render("{{ Vite::useHotFile('notes') }}"))
                    .hasMessageContaining("does not hold the URL")
                    .hasMessageNotContaining("private words");
        });
    }

    @Test
    void testsNeedNoBuild() {
        app.run(() -> {
            Vite.withoutVite();

            assertThat(Blade.render("@vite('gone.js'){{ Vite::asset('gone.png') }}"))
                    .isEmpty();
        });
    }
}
