package io.github.laravelspring.foundation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;

class DotenvTest {

    private static final String SAMPLE = "# Café\nAPP_NAME=\"茶行 Ölund\"\nMAIL_FROM_NAME=\"${APP_NAME}\"\n";

    @TempDir
    Path folder;

    @Test
    void isNotReadUntilTheAppOptsIn() throws IOException {
        write(".env", "APP_NAME=File\nnot valid");

        try (ConfigurableApplicationContext context =
                FoundationApps.start(Map.of("APP_NAME", "Process"), "laravel.app.base-path=" + folder)) {
            assertThat(context.getBean(LaravelAppProperties.class).name()).isEqualTo("Laravel");
            assertThat(Env.get("APP_NAME")).isEqualTo("Process");
        }
    }

    @Test
    void ranksBelowTheProcessAndAboveApplicationYml() throws IOException {
        write(
                ".env",
                "APP_NAME=File\nAPP_URL=http://file.test\nSERVER_PORT=81\nHOME_PAGE=${APP_URL}/home\nAPP_LOCALE=");
        write(
                "application.yml",
                "laravel.app: {name: Yaml, url: 'http://yaml.test', locale: sv}\nserver.port: 82\npage: ${HOME_PAGE}");

        Map<String, Object> process = Map.of("APP_URL", "http://process.test");
        try (ConfigurableApplicationContext context =
                FoundationApps.in(folder, process, "spring.config.location=" + folder.toUri())) {
            assertThat(context.getBean(LaravelAppProperties.class))
                    .extracting(LaravelAppProperties::name, LaravelAppProperties::url, LaravelAppProperties::locale)
                    .containsExactly("File", "http://process.test", "sv");
            assertThat(Config.get("server.port")).isEqualTo("81");
            assertThat(Config.get("page")).isEqualTo("http://process.test/home");
            assertThat(Env.get("ABSENT", 7)).isEqualTo(7);
        }
    }

    @Test
    void anEnvironmentsOwnFileReplacesTheUsualOne() throws IOException {
        write(".env", "APP_NAME=Usual\nAPP_ENV=local");
        write(".env.testing", "APP_NAME=Testing");

        assertThat(property("laravel.app.name", Map.of())).isEqualTo("Usual");
        assertThat(property("laravel.app.name", Map.of("APP_ENV", "testing"))).isEqualTo("Testing");
        assertThat(property("laravel.app.name", Map.of("SPRING_PROFILES_ACTIVE", "test")))
                .isEqualTo("Testing");
        assertThat(property("laravel.app.name", Map.of("APP_ENV", "staging"))).isEqualTo("Usual");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DB_CONNECTION=pgsql DB_HOST=db DB_PORT=5433 DB_DATABASE=shop | spring.datasource.url | jdbc:postgresql://db:5433/shop
            DB_CONNECTION=mysql                            | spring.datasource.url      | jdbc:mariadb://127.0.0.1/laravel
            DB_CONNECTION=sqlite                           | spring.datasource.url      | jdbc:sqlite:database/database.sqlite
            DB_URL=postgres://ann:x@db/shop?ssl=true       | spring.datasource.url      | jdbc:postgresql://db/shop?ssl=true
            DATABASE_URL=mariadb://ann:p%40s+100%@db/shop  | spring.datasource.password | p@s+100%
            DB_PASSWORD=a${b                               | spring.datasource.password | a${b
            REDIS_PASSWORD=null                            | spring.data.redis.password |
            CACHE_DRIVER=file CACHE_STORE=redis            | laravel.cache.default      | redis
            FILESYSTEM_DISK=s3                             | laravel.storage.default    | s3
            AWS_BUCKET=photos                              | laravel.storage.disks.s3.bucket | photos
            QUEUE_CONNECTION=database                      | laravel.queue.default      | database
            BROADCAST_DRIVER=null                          | laravel.broadcasting.default | null
            BROADCAST_CONNECTION=reverb                    | laravel.broadcasting.default | reverb
            PUSHER_APP_ID=3                                | laravel.broadcasting.connections.pusher.app-id | 3
            REVERB_HOST=sockets                            | laravel.broadcasting.connections.reverb.host   | sockets
            MAIL_HOST=smtp MAIL_PORT=465                   | spring.mail.ssl.enabled    | true
            MAIL_HOST=smtp MAIL_ENCRYPTION=null            | spring.mail.properties.mail.smtp.starttls.enable   | true
            MAIL_ENCRYPTION=tls                            | spring.mail.properties.mail.smtp.starttls.required | true
            """)
    void mapsLaravelsNames(String lines, String property, String expected) throws IOException {
        write(".env", lines.replace(' ', '\n'));

        assertThat(property(property, Map.of())).isEqualTo(expected);
    }

    @Test
    void mapsTheProcessesVariablesWithoutAFile() {
        assertThat(property("laravel.app.debug", Map.of("APP_DEBUG", "(true)"))).isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAFileAsWindowsSavesIt(String charset) throws IOException {
        Files.writeString(folder.resolve(".env"), "\uFEFF" + SAMPLE.replace("\n", "\r\n"), Charset.forName(charset));

        assertThat(property("laravel.mail.from.name", Map.of())).isEqualTo("茶行 Ölund");
    }

    @Test
    void refusesALegacyCodePageByLine() throws IOException {
        Files.writeString(folder.resolve(".env"), "A=1\nB=Café\n", ISO_8859_1);

        assertRefused("line 2", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            KEY=hunter2 too   | in quotes
            KEY="hunter2      | double quote is not closed
            KEY='hunter2      | single quote is not closed
            KEY="hunter2\\d"  | backslash
            KEY: hunter2      | NAME=value
            """)
    void namesTheLineOfAMistakeAndNotItsValue(String line, String cure) throws IOException {
        write(".env", "A=1\n\n" + line + "\nB=2\n");

        assertRefused("line 3", cure).hasMessageNotContaining("hunter2");
    }

    @Test
    void refusesWhatIsTooLarge() throws IOException {
        write(".env", "#".repeat((1 << 20) + 1));
        assertRefused("1 MiB");

        write(".env", "A=" + "x".repeat(100_000) + "\nB=${A}".repeat(50_000));
        assertRefused("references have expanded");
    }

    @Test
    void refusesADatabaseThatItCannotMap() throws IOException {
        write(".env", "DB_CONNECTION=sqlsrv");

        assertRefused("sqlsrv", "spring.datasource.url");
    }

    private AbstractThrowableAssert<?, ?> assertRefused(String... phrases) {
        return assertThatThrownBy(() -> FoundationApps.in(folder, Map.of()))
                .isInstanceOf(MisconfigurationException.class)
                .hasMessageContainingAll(phrases);
    }

    private String property(String name, Map<String, Object> process) {
        try (ConfigurableApplicationContext context = FoundationApps.in(folder, process)) {
            return Binder.get(context.getEnvironment()).bind(name, String.class).orElse(null);
        }
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
