package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.mail.fixtures.Receipt;
import io.github.laravelspring.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class MarkdownMailTest {

    private static final List<String> SYNTAX = List.of(
            "[a](https://evil.example)",
            "![a](https://evil.example/a.png)",
            "<https://evil.example>",
            "<b>",
            "<!--",
            "[a]: https://evil.example",
            "\n",
            "\n\n",
            "```",
            "~~~",
            "`",
            "|",
            "\\",
            "*",
            "_",
            "# ",
            "- ",
            "1. ",
            "> ",
            "    ",
            "&amp;",
            "\"",
            "=",
            "word",
            "漢字");

    private final ApplicationContextRunner app = MailApp.runner();

    @TempDir
    Path views;

    @Test
    void componentsRenderWithInlinedStyles() {
        app.run(context -> {
            Document page = Jsoup.parse(new Receipt("Teapot").render());
            assertThat(page.select("h1").attr("style")).contains("font-size: 23px;");
            assertThat(page.select(".panel p").text()).isEqualTo("Delivery note: Teapot");
            assertThat(page.select(".grid td[align=right]").eachText()).containsExactly("$18.00", "$4.50");
            assertThat(page.select(".button").attr("style")).contains("#25703a").doesNotContain("#0f6470");
            assertThat(page.select(".button a").attr("href"))
                    .isEqualTo("https://shop.example/track?order=1042&key=a_b");
            assertThat(page.select("head style").html()).contains("@media");
        });
    }

    @Test
    void theTextTwinHasNeitherTagsNorEntities() {
        app.run(context -> assertThat(
                        new Receipt("<Tea> & pot").toEmailMessage().text())
                .startsWith("# Your receipt")
                .contains("Delivery note: <Tea> & pot", "Postage & packing", "Yours,\nParcel Post")
                .contains("Track the parcel: https://shop.example/track?order=1042&key=a_b")
                .doesNotContain("<br", "<table", "\n\n\n"));
    }

    @Test
    void echoedValuesStayTextWhateverSyntaxTheyHold() {
        app.run(context -> {
            List<String> structure = tags(Jsoup.parse(new Receipt("plain").render()));
            Random random = new Random(28);
            Stream<String> mixtures = Stream.generate(
                    () -> random.ints(5, 0, SYNTAX.size()).mapToObj(SYNTAX::get).collect(Collectors.joining()));
            Stream.concat(SYNTAX.stream(), mixtures.limit(Prerequisites.size(60, 5_000)))
                    .map(syntax -> syntax + "end")
                    .forEach(note -> {
                        EmailMessage message = new Receipt(note).toEmailMessage();
                        Document page = Jsoup.parse(message.html());
                        assertThat(tags(page)).as(note).isEqualTo(structure);
                        assertThat(page.selectFirst(".panel p").wholeText()).isEqualTo("Delivery note: " + note);
                        assertThat(page.selectFirst("code").wholeText()).isEqualTo(note);
                        assertThat(message.text()).contains("Delivery note: " + note);
                    });
        });
    }

    @Test
    void aButtonCannotRunAScript() {
        app.run(context -> assertThat(new Receipt("x", " JavaScript:alert(1)", null).render())
                .doesNotContain("alert"));
    }

    @Test
    void aThemeCascadesAsABrowserWould() {
        app.run(context -> {
            Document page = Jsoup.parse(new Receipt("x", "https://shop.example", "night").render());
            assertThat(page.select("h1").attr("style"))
                    .isEqualTo("margin: 0 !important; background: url(\"data:image/png;base64,AA==\"); color: white;");
            assertThat(page.select("style").html())
                    .contains("@media print { h1 { color: black } }", "a:hover { color: pink; }");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anAppOverridesComponentsAndThemesInFilesAsEditorsSaveThem(String charset) throws IOException {
        write("vendor/mail/html/themes/default.css", "\uFEFFh1 {\r\n font-family: '微軟正黑體';\r\n}\r\n", charset);
        write(
                "vendor/mail/html/footer.blade.php",
                "\uFEFF<tr><td>{{ Illuminate\\Mail\\Markdown::parse('**Ours**') }}</td></tr>",
                charset);
        write(
                "receipt.blade.php",
                "\uFEFF@component('mail::message')\r\n# 收據\r\n\r\n{{ $note }}\r\n@endcomponent\r\n",
                charset);
        withOwnViews().run(context -> {
            Document page = Jsoup.parse(new Receipt("x").render());
            assertThat(page.select("h1").text()).isEqualTo("收據");
            assertThat(page.select("h1").attr("style")).isEqualTo("font-family: '微軟正黑體';");
            assertThat(page.select("strong").text()).isEqualTo("Ours");
        });
    }

    @Test
    void aFaultyThemeIsNamed() throws IOException {
        write("vendor/mail/html/themes/open.css", "h1 { color: red; p { margin: 0 }", "UTF-8");
        write("vendor/mail/html/themes/huge.css", " ".repeat(1_000_001), "UTF-8");
        withOwnViews().run(context -> {
            assertThatThrownBy(() -> new Receipt("x", "", "open").render())
                    .hasMessageContainingAll("open.css", "brace");
            assertThatThrownBy(() -> new Receipt("x", "", "huge").render())
                    .hasMessageContainingAll("huge.css", "limit");
            assertThatThrownBy(() -> new Receipt("x", "", "../themes/open").render())
                    .hasMessageContaining("no mail theme");
        });
    }

    private ApplicationContextRunner withOwnViews() {
        return app.withPropertyValues("laravel.view.paths=" + views.toUri() + ",classpath:mail-views/");
    }

    private void write(String name, String text, String charset) throws IOException {
        Files.createDirectories(views.resolve(name).getParent());
        Files.writeString(views.resolve(name), text, Charset.forName(charset));
    }

    private static List<String> tags(Document page) {
        return page.select("*:not(br)").stream()
                .map(element -> element.tagName())
                .toList();
    }
}
