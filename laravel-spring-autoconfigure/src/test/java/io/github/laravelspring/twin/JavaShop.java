package io.github.laravelspring.twin;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.abortUnless;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.toRoute;
import static io.github.laravelspring.Helpers.view;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.eloquent.BelongsTo;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.attributes.Decimal;
import io.github.laravelspring.eloquent.attributes.Encrypted;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Hashed;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.queue.Bus;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.session.Session;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.WebApp;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** {@link LaravelShop} in Java, on that application's own views, language files and {@code .env}. */
@AutoConfigurationPackage
@ImportAutoConfiguration(LaravelQueueAutoConfiguration.class)
class JavaShop implements Routes.Web {

    static ConfigurableApplicationContext start(Path folder) {
        return WebApp.start(
                List.of(
                        "server.forward-headers-strategy=native",
                        "laravel.shared-with-php=true",
                        "laravel.dotenv.enabled=true",
                        "laravel.app.base-path=" + folder,
                        "laravel.view.paths="
                                + folder.resolve("resources/views").toUri(),
                        "laravel.translation.paths=" + folder.resolve("lang").toUri(),
                        "laravel.auth.model=" + User.class.getName(),
                        "laravel.database.migrations.on-startup=true"),
                DatabaseApp.Database.class,
                JavaShop.class);
    }

    @Override
    public void define() {
        Route.get(
                        "/",
                        request -> view(
                                "teas",
                                map(
                                        "teas",
                                        Model.query(Tea.class)
                                                .with("user")
                                                .orderBy("id")
                                                .get())))
                .name("home");
        Route.post("register", this::register);
        Route.post("login", this::login).name("login");
        Route.post("logout", this::logout);
        Route.post("teas", this::store).middleware("auth").name("teas.store");
        Route.get(
                "link",
                request -> URL.temporarySignedRoute("offer", Duration.ofHours(1), map("code", "青 1", "from", "a&b")));
        Route.get("offers/{code}", request -> request.routeParameter("code"))
                .middleware("signed")
                .name("offer");
        Route.post("restock", this::restock);
        Route.get("restocked", request -> Objects.toString(Cache.get("restocked"), "not yet"));
    }

    private Response register(Request request) {
        Model.query(User.class).create(request.only("email", "password"));
        return toRoute("home");
    }

    private Response login(Request request) {
        abortUnless(Auth.attempt(request.only("email", "password"), request.bool("remember")), 401);
        return toRoute("home");
    }

    private Response logout(Request request) {
        Auth.logout();
        Session.invalidate();
        return toRoute("home");
    }

    private Response store(Request request) {
        Tea tea = new Tea();
        tea.fill(request.validate(map(
                "name", "required",
                "price", "required|numeric",
                "organic", "required|boolean",
                "notes", "required|array",
                "supplier", "required")));
        tea.userId = Auth.authenticate(User.class).id;
        tea.save();
        return toRoute("home").with("status", __("shop.added", map("name", tea.name)));
    }

    private String restock(Request request) {
        Bus.dispatch(new Restock());
        return "";
    }

    @Fillable({"email", "password"})
    public static class User extends Model<User> implements Authenticatable {
        public Long id;
        public String email;
        public String rememberToken;

        @Hashed
        public String password;
    }

    @Fillable({"name", "price", "organic", "notes", "supplier"})
    public static class Tea extends Model<Tea> {
        public Long id;
        public Long userId;
        public String name;
        public boolean organic;
        public List<String> notes;
        public Instant createdAt;

        @Decimal(2)
        public BigDecimal price;

        @Encrypted
        public String supplier;

        public BelongsTo<User> user() {
            return belongsTo(User.class);
        }
    }

    record Restock() implements ShouldQueue {
        public void handle() {
            Cache.forever("restocked", "by Java");
        }
    }
}
