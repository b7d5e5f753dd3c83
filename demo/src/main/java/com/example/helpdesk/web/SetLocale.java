package com.example.helpdesk.web;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import java.util.List;

/** Uses the language that the visitor has chosen. */
public class SetLocale implements Middleware {

    static final List<String> LOCALES = List.of("en", "zh_TW");

    @Override
    public Response handle(Request request, Next next) {
        if (request.session().get("locale") instanceof String locale) {
            App.setLocale(locale);
        }
        return next.handle(request);
    }
}
