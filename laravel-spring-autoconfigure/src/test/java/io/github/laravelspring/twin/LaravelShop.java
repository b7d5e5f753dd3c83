package io.github.laravelspring.twin;

import static io.github.laravelspring.Helpers.map;

import io.github.laravelspring.testsupport.OwnServer;
import io.github.laravelspring.testsupport.RealLaravel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;

/** The Laravel application of the test resources' {@code twin} folder, installed in a folder and served by PHP. */
final class LaravelShop implements AutoCloseable {

    private static final String DOTENV = """
            APP_NAME="Tea Shop"
            APP_ENV=local
            APP_KEY=base64:dGhlIHR3aW5zJyB0aHJvd2F3YXkga2V5LCAzMiBieS4=
            APP_URL=https://shop.test
            APP_LOCALE=zh_TW
            APP_TIMEZONE=Asia/Taipei
            BCRYPT_ROUNDS=4
            DB_CONNECTION=sqlite
            DB_DATABASE='%s'
            CACHE_DRIVER=database
            QUEUE_CONNECTION=database
            SESSION_DRIVER=database
            """;

    private static final String ARTISAN = """
            $kernel = (require $input['app'])->make(Illuminate\\Contracts\\Console\\Kernel::class);
            $code = $kernel->call($input['command']);
            return $code === 0 ? $kernel->output() : throw new RuntimeException($kernel->output());
            """;

    private final Path folder;
    private final OwnServer server;

    LaravelShop(Path folder) throws IOException {
        this.folder = folder;
        FileSystemUtils.copyRecursively(new ClassPathResource("twin").getFile().toPath(), folder);
        for (String name : List.of("bootstrap/cache", "storage/framework")) {
            Files.createDirectories(folder.resolve(name));
        }
        Files.writeString(folder.resolve(".env"), DOTENV.formatted(Files.createFile(folder.resolve("shop.sqlite"))));
        artisan("migrate");
        server = OwnServer.php(folder.resolve("index.php"));
    }

    String root() {
        return "http://127.0.0.1:" + server.port();
    }

    String artisan(String command) {
        return RealLaravel.run(
                        ARTISAN, map("app", folder.resolve("bootstrap/app.php").toString(), "command", command))
                .asString();
    }

    @Override
    public void close() {
        server.close();
    }
}
