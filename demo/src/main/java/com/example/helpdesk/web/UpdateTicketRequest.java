package com.example.helpdesk.web;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Status;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.auth.Gate;
import io.github.laravelspring.http.FormRequest;
import io.github.laravelspring.validation.Rule;
import java.util.List;
import java.util.Map;

class UpdateTicketRequest extends FormRequest {

    @Override
    protected boolean authorize() {
        return Gate.allows("update", routeParameter("ticket", Ticket.class));
    }

    @Override
    protected Map<String, ?> rules() {
        return map(
                "status",
                List.of("required", Rule.enumValue(Status.class)),
                "tags",
                "list",
                "tags.*",
                "integer|distinct|exists:tags,id");
    }

    List<Long> tagIds() {
        return httpRequest().collect("tags").map(id -> Long.valueOf(id.toString()));
    }
}
