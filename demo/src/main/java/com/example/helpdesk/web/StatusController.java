package com.example.helpdesk.web;

import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.routing.WithMiddleware;
import java.util.EnumMap;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.ModelMap;
import org.springframework.web.bind.annotation.GetMapping;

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
