package com.example.guestbook;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.toRoute;
import static io.github.laravelspring.Helpers.view;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.view.View;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

@SpringBootApplication
@Controller
public class Guestbook {

    public static void main(String[] arguments) {
        SpringApplication.run(Guestbook.class, arguments);
    }

    @GetMapping(path = "/", name = "home")
    View show() {
        return view("guestbook", map("guest", Cache.get("guest")));
    }

    @PostMapping("/")
    Response sign(Request request) {
        request.validate(map("name", "required|string|max:20"));
        Cache.forever("guest", request.string("name").toString());
        return toRoute("home");
    }
}
