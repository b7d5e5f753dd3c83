package com.example.helpdesk;

import com.example.helpdesk.models.Agent;
import com.example.helpdesk.web.SetLocale;
import io.github.laravelspring.auth.Gate;
import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.pagination.Paginator;
import io.github.laravelspring.ratelimit.Limit;
import io.github.laravelspring.ratelimit.RateLimiter;
import io.github.laravelspring.routing.HttpKernel;
import org.springframework.stereotype.Component;

@Component
class HelpdeskProvider extends ServiceProvider {

    void boot(HttpKernel kernel) {
        kernel.appendToGroup("web", SetLocale.class);
        Paginator.useBootstrap();
        Gate.define("viewQueueDashboard", (Agent agent) -> agent.lead);
        RateLimiter.define("api", (Request request) -> Limit.perMinute(60).by(request.ip()));
        RateLimiter.define(
                "login",
                (Request request) ->
                        Limit.perMinute(5).by(request.string("email").lower() + "|" + request.ip()));
    }
}
