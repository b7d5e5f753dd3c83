package io.github.laravelspring.session;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.redirect;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.UserProvider;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.RealLaravel;
import io.github.laravelspring.testsupport.TestRedis;
import io.github.laravelspring.testsupport.WebApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One session that Laravel itself and the library take turns on. */
class SharedWithLaravelTest {

    private static final String COOKIE = "shop_session";

    /** Serves one request in Laravel: opens the cookie's session, runs the given code, and saves. */
    private static final String REQUEST = """
    $crypt = new Illuminate\\Encryption\\Encrypter(base64_decode(substr($input['key'], 7)), 'AES-256-CBC');
    $prefix = Illuminate\\Cookie\\CookieValuePrefix::create('shop_session', $crypt->getKey());
    $plain = $input['cookie'] ? $crypt->decrypt(rawurldecode($input['cookie']), false) : '';
    if ($input['driver'] === 'file') {
        $folder = $input['storage'] . '/framework/sessions';
        is_dir($folder) || mkdir($folder, 0700, true);
        $handler = new Illuminate\\Session\\FileSessionHandler(new Illuminate\\Filesystem\\Filesystem, $folder, 120);
    } elseif ($input['driver'] === 'redis') {
        $client = new class(stream_socket_client($input['redis'])) implements Illuminate\\Contracts\\Redis\\Factory {
            function __construct(private $socket) {}
            function connection($name = null) { return $this; }
            function __call($command, $arguments) {
                $words = array_map(fn ($word) => '$' . strlen($word) . "\\r\\n$word\\r\\n", [$command, ...$arguments]);
                fwrite($this->socket, '*' . count($words) . "\\r\\n" . implode($words));
                $reply = fgets($this->socket);
                $length = (int) substr($reply, 1);
                return $reply[0] === '$' && $length >= 0 ? substr(stream_get_contents($this->socket, $length + 2), 0, -2) : null;
            }
        };
        $cache = new Illuminate\\Cache\\Repository(new Illuminate\\Cache\\RedisStore($client, 'shared_session_test'));
        $handler = new Illuminate\\Session\\CacheBasedSessionHandler($cache, 5);
    } else {
        $connection = new Illuminate\\Database\\SQLiteConnection(new PDO('sqlite:' . $input['storage'] . '/app.db'));
        $handler = new Illuminate\\Session\\DatabaseSessionHandler($connection, 'sessions', 120);
    }
    $id = str_starts_with($plain, $prefix) ? substr($plain, strlen($prefix)) : null;
    $session = new Illuminate\\Session\\Store('shop_session', $handler, $id);
    $session->start();
    $login = 'login_web_' . sha1(Illuminate\\Auth\\SessionGuard::class);
    $seen = null;
    %s
    $session->save();
    return ['cookie' => rawurlencode($crypt->encrypt($prefix . $session->getId(), false)), 'seen' => $seen];
    """;

    @TempDir
    Path storage;

    @ParameterizedTest
    @ValueSource(strings = {"file", "database", "redis"})
    void eachSideReadsWhatTheOtherWrote(String driver) {
        if (driver.equals("redis")) {
            TestRedis.require();
        }
        try (ConfigurableApplicationContext context = start(driver, "php")) {
            Browser browser = new Browser(context);
            String token = inLaravel(driver, browser, """
    $session->put([$login => 7, 'cart' => ['tea' => '青'], 'when' => new DateTime('2031-03-09')]);
    $session->flash('status', 'From PHP');
    $seen = $session->token();
    """).asString();

            assertThat(browser.post("/switch", "_token=" + token).body()).isEqualTo("[\"7\",\"青\",\"From PHP\"]");

            assertThat(inLaravel(driver, browser, """
    $seen = [$session->get($login), $session->get('cart'), $session->get('when')->format('Y'),
        $session->get('status'), $session->get('notice'), $session->getOldInput('name')];
    """).toString())
                    .isEqualTo("[\"8\",{\"tea\":\"青\",\"cups\":[1,2]},\"2031\",null,\"From Java\",\"雲\"]");
            assertThat(inLaravel(driver, browser, "$seen = $session->has('notice');")
                            .asBoolean())
                    .isFalse();
        }
    }

    @Test
    void redisSessionsNeedLaravelsPrefix() {
        WebApp.runner()
                .withPropertyValues("laravel.shared-with-php=true", "laravel.session.driver=redis")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("laravel.session.prefix"));
    }

    @Test
    void errorsInAJsonSessionHaveTheirFormatAndMessages() throws IOException {
        try (ConfigurableApplicationContext context = start("file", "json")) {
            Browser browser = new Browser(context);
            browser.get("/refuse");

            try (Stream<Path> sessions = Files.list(storage.resolve("framework/sessions"))) {
                JsonNode bag = JsonMapper.shared()
                        .readTree(sessions.findFirst().orElseThrow())
                        .at("/errors/default");
                assertThat(bag.path("format").asString()).isEqualTo(":message");
                assertThat(bag.at("/messages/name/0").asString()).isEqualTo("Taken.");
            }
            assertThat(browser.get("/error").body()).isEqualTo("Taken.");
        }
    }

    private JsonNode inLaravel(String driver, Browser browser, String code) {
        JsonNode answer = RealLaravel.run(
                REQUEST.formatted(code),
                map(
                        "key",
                        WebApp.KEY,
                        "driver",
                        driver,
                        "redis",
                        TestRedis.address(),
                        "storage",
                        storage.toString(),
                        "cookie",
                        browser.cookies.get(COOKIE)));
        browser.cookies.put(COOKIE, answer.get("cookie").asString());
        return answer.get("seen");
    }

    private ConfigurableApplicationContext start(String driver, String serialization) {
        ConfigurableApplicationContext context = WebApp.start(
                List.of(
                        "laravel.shared-with-php=true",
                        "laravel.session.driver=" + driver,
                        "laravel.session.serialization=" + serialization,
                        "laravel.session.cookie=" + COOKIE,
                        "laravel.session.prefix=shared_session_test:",
                        "laravel.session.lifetime=5",
                        "laravel.app.storage-path=" + storage,
                        "spring.datasource.url=jdbc:sqlite:" + storage.resolve("app.db")),
                DatabaseApp.Database.class,
                TestRedis.class,
                Setup.class);
        Schema.create("sessions", table -> {
            table.string("id").primary();
            table.text("payload");
            table.integer("last_activity");
        });
        return context;
    }

    record Member(String id) implements Authenticatable {}

    static class Setup implements Routes.Web, UserProvider {

        @Override
        public Authenticatable retrieveById(String id) {
            return new Member(id);
        }

        @Override
        public Authenticatable retrieveByCredentials(Map<String, Object> credentials) {
            return null;
        }

        @Override
        public void define() {
            Route.get("refuse", request -> redirect("/error").withErrors(map("name", "Taken.")));
            Route.get(
                    "error",
                    request -> request.session().errors().get("default").first("name"));
            Route.post("switch", request -> {
                List<Object> seen = Arrays.asList(Auth.id(), Session.get("cart.tea"), Session.get("status"));
                Auth.loginUsingId(8);
                Session.put("cart.cups", List.of(1, 2));
                Session.flash("notice", "From Java");
                request.session().flashInput(map("name", "雲"));
                return seen;
            });
        }
    }
}
