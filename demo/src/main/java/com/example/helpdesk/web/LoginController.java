package com.example.helpdesk.web;

import static io.github.laravelspring.Helpers.__;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.redirect;
import static io.github.laravelspring.Helpers.route;
import static io.github.laravelspring.Helpers.toRoute;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.session.Session;
import io.github.laravelspring.validation.ValidationException;

class LoginController {

    Response store(Request request) {
        var credentials = request.validate(map("email", "required|email", "password", "required|string"));
        if (!Auth.attempt(credentials, request.bool("remember"))) {
            throw ValidationException.withMessages(map("email", __("These details fit no agent.")));
        }
        return redirect().intended(route("agent.tickets.index"));
    }

    Response destroy() {
        Auth.logout();
        Session.invalidate();
        return toRoute("login");
    }
}
