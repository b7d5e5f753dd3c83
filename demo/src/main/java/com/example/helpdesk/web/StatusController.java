package com.example.helpdesk.web;
import org.springframework.stereotype.Controller;
import java.util.EnumMap;
import org.springframework.web.bind.annotation.GetMapping;
import java.util.Map;
import org.springframework.ui.ModelMap;
import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.routing.WithMiddleware;

/** A Thymeleaf page, returned by its name as in any Spring application. */
@Controller
@WithMiddleware("web")
class StatusController {

@GetMapping(path = "/status", name = "status")
String show(ModelMap model) {
    Map<Status, Long> counts = new EnumMap<>(Status.class);
    for (Status status : Status.values()) {
        counts.put(status, Ticket.query().where("status", status).count());
    }
    model.addAttribute("counts", counts);
    return "status";
}
}
