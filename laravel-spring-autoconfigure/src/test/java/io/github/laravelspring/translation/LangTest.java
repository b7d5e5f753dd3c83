package io.github.laravelspring.translation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;

class LangTest {

    @TempDir
    Path lang;

    private ApplicationContextRunner runner;

    record Money(int cents) {}

    @BeforeEach
    void prepare() {
        runner = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        LaravelFoundationAutoConfiguration.class, LaravelTranslationAutoConfiguration.class))
                .withPropertyValues("laravel.translation.paths=" + lang.toUri());
    }

    @Test
    void readsPhpAsPeopleWriteIt() throws IOException {
        write("en/dock.php", """
                <?php declare(strict_types=1);
                /* Lines of the dock. */
                $name = 'Harbour';
                return array(
                    'title' => "The {$name}" . ' office', // joined
                    'berths' => ['free' => 'It\\'s free', 404 => "Gone\\n"], # nested
                );
                """);

        runner.run(context -> {
            assertThat(Lang.get("dock.title")).isEqualTo("The Harbour office");
            assertThat(Lang.find("dock.berths", Map.of(), null))
                    .isEqualTo(Map.of("free", "It's free", "404", "Gone\n"));
        });
    }

    @Test
    void readsYamlWithEveryScalarAsText() throws IOException {
        write("en/dock.yml", "answer:\n  no: no\n  rate: 1.50\n");

        runner.run(context -> assertThat(Lang.get("dock.answer.no") + Lang.get("dock.answer.rate"))
                .isEqualTo("no1.50"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsFilesAsWindowsSavesThem(String charset) throws IOException {
        Files.createDirectories(lang.resolve("en"));
        Files.writeString(
                lang.resolve("en/a.php"), "\uFEFF<?php\r\nreturn ['k' => '港\r\n口'];\r\n", Charset.forName(charset));
        Files.writeString(lang.resolve("en/b.yaml"), "\uFEFFk: 港\r\n", Charset.forName(charset));
        Files.writeString(lang.resolve("en.json"), "\uFEFF{\r\n\"Port\": \"港\"}", Charset.forName(charset));

        runner.run(context ->
                assertThat(List.of("a.k", "b.k", "Port")).map(Lang::get).containsExactly("港\n口", "港", "港"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            en/a.php  → <?php return ['k' => 'v' 'w'];      → a.php:1:26
            en/a.php  → <?php return ['k' => exec('x')];    → Undefined function exec()
            en/a.php  → <?php return 'k';                   → must return an array
            en/a.json → {"k": }                             → a.json:1
            en/a.yml  → k: [                                → a.yml
            en/a.yml  → k: !!example.Gadget x               → a.yml
            """)
    void aBrokenFileIsNamed(String file, String content, String message) throws IOException {
        write(file, content);

        runner.run(context -> assertThatExceptionOfType(LanguageFileException.class)
                .isThrownBy(() -> Lang.get("a.k"))
                .withMessageContaining(message));
    }

    @Test
    void damagedPhpFilesFailOnlyWithAPosition() {
        String good = "<?php\nreturn ['a' => \"x\\n{$b}\" . 'y', 'c' => array(1 => <<<T\n z\n T), /* d */];";
        Random random = new Random(27);
        runner.run(context -> {
            for (int round = 0; round < Prerequisites.size(300, 20_000); round++) {
                StringBuilder damaged = new StringBuilder(good.replace("{$b}", ""));
                damaged.setCharAt(random.nextInt(damaged.length()), good.charAt(random.nextInt(good.length())));
                String group = "g" + round;
                write("en/" + group + ".php", damaged.toString());

                Throwable failure = catchThrowable(() -> Lang.get(group + ".a"));
                if (failure != null) {
                    assertThat(failure)
                            .isInstanceOf(LanguageFileException.class)
                            .hasMessageFindingMatch("\\.php:\\d+:\\d+: ");
                }
            }
        });
    }

    @Test
    void aKeyOrLocaleCannotLeaveTheFolder() throws IOException {
        write("outside/a.php", "<?php return ['k' => 'outside'];");
        write("inner/en/b.php", "<?php return [];");

        runner.withPropertyValues(
                        "laravel.translation.paths=" + lang.resolve("inner").toUri())
                .run(context ->
                        assertThat(Lang.get("a.k", Map.of(), "../outside")).isEqualTo("a.k"));
    }

    @Test
    void theAppOverridesPackagesAndTheLibraryLineByLine() throws IOException {
        write("billing/en/bill.php", "<?php return ['due' => 'Due', 'paid' => 'Paid'];");
        write("vendor/billing/en/bill.php", "<?php return ['paid' => 'Settled'];");
        write("en/pagination.php", "<?php return ['next' => 'Onward'];");

        runner.run(context -> {
            Lang.addNamespace("billing", lang.resolve("billing").toUri().toString());

            assertThat(List.of("billing::bill.due", "billing::bill.paid", "pagination.next", "pagination.pages"))
                    .map(Lang::get)
                    .containsExactly("Due", "Settled", "Onward", "Pages");
        });
    }

    @Test
    void noticesAChangedFileInDebugMode() throws IOException {
        write("en.json", "{\"Port\": \"first\"}");

        runner.withPropertyValues("laravel.app.debug=true").run(context -> {
            assertThat(Lang.get("Port")).isEqualTo("first");
            write("en.json", "{\"Port\": \"second\"}");
            Files.setLastModifiedTime(lang.resolve("en.json"), FileTime.fromMillis(1000));

            await().until(() -> Lang.get("Port").equals("second"));
        });
    }

    @Test
    void objectsFillPlaceholdersThroughTheirFormatter() {
        runner.run(context -> {
            Lang.stringable(Money.class, money -> money.cents() + "¢");

            assertThat(Lang.get("Pay :sum", Map.of("sum", new Money(5)))).isEqualTo("Pay 5¢");
        });
    }

    @Test
    void everyLocaleHasLaravelsPluralForms() throws IOException {
        List<String> rules = new ClassPathResource("translation/plural-forms.txt")
                .getContentAsString(UTF_8)
                .lines()
                .skip(1)
                .toList();

        runner.run(context -> {
            for (String rule : rules) {
                for (String locale : Str.after(rule, " ").split(" ")) {
                    Lang.addLines(Map.of("forms.all", "0|1|2|3|4|5"), locale);
                    String forms = IntStream.rangeClosed(0, 124)
                            .mapToObj(count -> Lang.choice("forms.all", count, Map.of(), locale))
                            .collect(Collectors.joining());
                    assertThat(forms).as(locale).isEqualTo(Str.before(rule, " "));
                }
            }
        });
    }

    @Test
    void langPublishKeepsChangedFilesUnlessForced() {
        runner.withConfiguration(AutoConfigurations.of(LaravelConsoleAutoConfiguration.class))
                .run(context -> {
                    Path changed = write("en/pagination.php", "changed");

                    assertThat(Artisan.call("lang:publish", "--path=" + lang).successful())
                            .isTrue();
                    assertThat(lang.resolve("zh_TW/pagination.php"))
                            .content(UTF_8)
                            .contains("下一頁");
                    assertThat(changed).hasContent("changed");
                    Artisan.call("lang:publish", "--path=" + lang, "--force");
                    assertThat(changed).content(UTF_8).contains("Next");
                });
    }

    private Path write(String file, String content) throws IOException {
        Files.createDirectories(lang.resolve(file).getParent());
        return Files.writeString(lang.resolve(file), content);
    }
}
