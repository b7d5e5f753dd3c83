package io.github.laravelspring.benchmarks.app;

import io.github.laravelspring.benchmarks.view.Order;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.ModelMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** A Spring MVC application, which {@code benchmarks/apps} packages with three sets of dependencies. */
@SpringBootApplication
@Controller
public class PagesApp {

    static final List<Order> ORDERS = Order.twenty();

    public static void main(String[] arguments) {
        ConfigurableApplicationContext context = SpringApplication.run(PagesApp.class, arguments);
        if (context.getEnvironment().containsProperty("exit")) {
            context.close();
        }
    }

    @GetMapping("/spring/orders/{index}")
    @ResponseBody
    Order order(@PathVariable int index) {
        return ORDERS.get(index);
    }

    @GetMapping("/spring/orders")
    String orders(ModelMap model) {
        model.addAttribute("orders", ORDERS);
        return "signed-in";
    }
}
