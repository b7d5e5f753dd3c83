package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;

class TemplateMarkdownTest {

    private static ConfigurableApplicationContext context;

    @BeforeAll
    static void start(@TempDir Path root) {
        context = new ViewApp(root).start(beans -> {});
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            Str::markdown('# Tides')                                            → <h1>Tides</h1>
            Str::inlineMarkdown('# *high*')                                     → # <em>high</em>
            Str::of('*low*')->markdown()->trim()                                → <p><em>low</em></p>
            Str::markdown('a <b>c</b>')                                         → <p>a <b>c</b></p>
            Str::markdown('a <b>c</b>', ['html_input' => 'strip'])              → <p>a c</p>
            Str::markdown('<script>go()</script>', ['html_input' => 'strip'])   → ``
            Str::markdown('a <b>', ['html_input' => 'escape'])                  → <p>a &lt;b&gt;</p>
            Str::markdown('[a](JavaScript:x)', ['allow_unsafe_links' => false]) → <p><a>a</a></p>
            Str::markdown('[a](/data:x)', ['allow_unsafe_links' => false])      → <p><a href="/data:x">a</a></p>
            """)
    void markdownBecomesHtml(String expression, String html) {
        assertThat(Blade.render("{!! " + expression + " !!}").strip()).isEqualTo(html);
    }

    @Test
    void aMistypedOptionIsRefused() {
        assertThatExceptionOfType(ViewException.class)
                .isThrownBy(() -> Blade.render("{!! Str::markdown('a', ['html_input' => 'stripped']) !!}"))
                .withMessageContaining("not 'stripped'");
    }

    @Test
    void absurdNestingStaysText() {
        String html = Blade.render("{!! Str::markdown($text) !!}", Map.of("text", "> ".repeat(5_000) + "a"));

        assertThat(html).startsWith("<blockquote>").contains("&gt; &gt; a");
    }
}
