package io.github.laravelspring.pagination;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.translation.Translator;

/** The labels of the links in a paginator's JSON, as HTML. */
enum PageText {
    PREVIOUS("&laquo; Previous"),
    NEXT("Next &raquo;");

    /** For an application without translation. */
    private final String english;

    PageText(String english) {
        this.english = english;
    }

    String translate() {
        String key = "pagination." + Str.lower(name());
        return App.find()
                .flatMap(application -> application.find(Translator.class))
                .filter(translator -> translator.has(key))
                .map(translator -> translator.get(key))
                .orElse(english);
    }
}
