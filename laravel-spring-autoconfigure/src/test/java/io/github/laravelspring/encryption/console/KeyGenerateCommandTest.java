package io.github.laravelspring.encryption.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.encryption.autoconfigure.LaravelEncryptionAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class KeyGenerateCommandTest {

    private static final String KEY = "base64:[A-Za-z0-9+/]{43}=";

    @TempDir
    Path folder;

    @Test
    void showsAKeyWithoutWritingIt() {
        assertThat(run("--show").output().strip()).matches(KEY);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void makesTheFileAndSaysHowToHaveItRead() {
        CommandResult result = run();

        assertThat(folder.resolve(".env")).content().matches("APP_KEY=" + KEY + "\n");
        assertThat(result.output() + result.errorOutput()).contains("laravel.dotenv.enabled");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "Big5, false"})
    void keepsEveryOtherByte(String encoding, boolean marked) throws IOException {
        Charset charset = Charset.forName(encoding);
        String text =
                (marked ? "\uFEFF" : "") + "APP_KEY=%s # 金鑰\r\nNOTE=\"雨\r\nAPP_KEY=inside\"\r\n#APP_KEY=\r\nLAST=1";
        Files.writeString(folder.resolve(".env"), text.formatted("\"\""), charset);

        assertThat(run().exitCode()).isZero();
        assertThat(Files.readString(folder.resolve(".env"), charset).replaceFirst(KEY, "%s"))
                .isEqualTo(text);
    }

    @Test
    void replacesAKeyInProductionOnlyByForceAndKeepsTheOldOne() throws IOException {
        Files.writeString(folder.resolve(".env"), "export APP_KEY=old\n");

        assertThat(run().exitCode()).isOne();
        assertThat(folder.resolve(".env")).hasContent("export APP_KEY=old");
        assertThat(run("--force").exitCode()).isZero();
        assertThat(folder.resolve(".env")).content().matches("# Replaced key: old\nexport APP_KEY=" + KEY + "\n");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsALinkAndKeepsPermissions() throws IOException {
        Path shared = Files.writeString(folder.resolve("shared.env"), "A=1");
        Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(folder.resolve(".env"), shared);

        run();

        assertThat(shared).content().matches("A=1\nAPP_KEY=" + KEY + "\n");
        assertThat(Files.getPosixFilePermissions(shared)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void leavesAFileThatItCannotReadAlone() throws IOException {
        byte[] unmarked = "APP_KEY=\n".getBytes(StandardCharsets.UTF_16LE);
        Files.write(folder.resolve(".env"), unmarked);

        CommandResult result = run();

        assertThat(result.output() + result.errorOutput()).contains("save it as UTF-8");
        assertThat(folder.resolve(".env")).hasBinaryContent(unmarked);
    }

    private CommandResult run(String... options) {
        List<CommandResult> results = new ArrayList<>();
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        LaravelFoundationAutoConfiguration.class,
                        LaravelConsoleAutoConfiguration.class,
                        LaravelEncryptionAutoConfiguration.class))
                .withPropertyValues("laravel.app.base-path=" + folder)
                .run(context -> results.add(context.getBean(ConsoleKernel.class).call("key:generate", options)));
        return results.get(0);
    }
}
