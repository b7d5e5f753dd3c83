package acme.courier;

import acme.courier.components.Stamp;
import io.github.laravelspring.console.AboutCommand;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.packages.PackageServiceProvider;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.view.Blade;
import io.github.laravelspring.view.View;
import java.util.Map;

public class CourierProvider extends PackageServiceProvider {

    @Override
    public void register() {
        mergeConfigFrom("classpath:courier/config.yml", "courier");
        commands(CountParcels.class);
    }

    void boot() {
        loadRoutesFrom(CourierRoutes.class);
        loadMigrationsFrom("acme.courier.migrations");
        loadViewsFrom("classpath:courier/views", "courier");
        loadTranslationsFrom("courier/lang", "courier");
        loadJsonTranslationsFrom("courier/lang");
        Blade.component("postmark", Stamp.class);
        Blade.componentNamespace("acme.courier.components", "courier");
        AboutCommand.add("Courier", () -> Map.of("The version of this package", "1.2"));

        publishes("classpath:courier/config.yml", configPath("courier.yml"), "courier-config");
        publishes("classpath:acme/courier/migrations", databasePath("migrations"), "courier-migrations");
        publishes("classpath:courier/public", publicPath("vendor/courier"), "public");
        publishes(Map.of(
                "classpath:courier/views", resourcePath("views/vendor/courier"),
                "classpath:courier/lang", langPath("vendor/courier")));
    }

    static class CourierRoutes implements Routes.Web {

        @Override
        public void define() {
            Route.get("parcels", request -> View.make("courier::status"));
        }
    }

    static class CountParcels extends Command {

        @Override
        public String signature() {
            return "courier:count";
        }

        void handle() {
            line("Parcels: " + DB.table("parcels").count());
        }
    }
}
