package com.example.helpdesk.web;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.toRoute;
import static io.github.laravelspring.Helpers.view;

import com.example.helpdesk.models.Agent;
import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.notifications.DatabaseNotification;
import io.github.laravelspring.view.View;

/** What is behind the bell. */
class NotificationController {

    View index() {
        return view(
                "agent.notifications",
                map("notifications", DatabaseNotification.of(agent()).paginate(12)));
    }

    Response read() {
        DatabaseNotification.markAllAsRead(agent());
        return toRoute("agent.notifications.index");
    }

    private static Agent agent() {
        return Auth.authenticate(Agent.class);
    }
}
