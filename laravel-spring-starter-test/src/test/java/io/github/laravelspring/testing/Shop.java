package io.github.laravelspring.testing;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.toRoute;
import static io.github.laravelspring.Helpers.view;

import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.WithMiddleware;
import io.github.laravelspring.session.Session;
import io.github.laravelspring.view.View;
import java.util.List;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

/** A small application with one of each kind of answer. */
@SpringBootConfiguration
@EnableAutoConfiguration(exclude = DataSourceAutoConfiguration.class)
@Import(Shop.Pages.class)
class Shop {

    record Customer(long id, String name) implements Authenticatable {}

    @Controller
    @WithMiddleware("web")
    static class Pages {

        @GetMapping(path = "/form", name = "form")
        View form() {
            return view("shop", map("title", "Tom & Co"));
        }

        @PostMapping("/orders")
        Response order(Request request) {
            request.validate(map("item", "required", "receipt", "nullable|file"));
            return toRoute("form")
                    .with("status", request.hasFile("receipt") ? "with receipt" : "ordered")
                    .cookie(Cookie.make("last", request.string("item").toString()));
        }

        @GetMapping("/me")
        @WithMiddleware("auth")
        Response me(Request request) {
            return Response.json(map(
                    "user",
                    request.user(),
                    "cart",
                    Session.get("cart"),
                    "theme",
                    request.cookie("theme"),
                    "prices",
                    List.of(map("tea", 2.0))));
        }

        @GetMapping("/broken")
        Response broken() {
            throw new IllegalStateException("the cause");
        }
    }
}
