package io.github.laravelspring.generators.console;

import io.github.laravelspring.support.Str;

/** The kinds of class, each with its package below the application's. */
enum Artifact {
    CHANNEL("broadcasting"),
    COMMAND("console.commands"),
    COMPONENT("view.components"),
    CONTROLLER("http.controllers"),
    EVENT("events"),
    FACTORY("database.factories"),
    JOB("jobs"),
    LISTENER("listeners"),
    MAIL("mail"),
    MIDDLEWARE("http.middleware"),
    MIGRATION("database.migrations"),
    MODEL("models"),
    NOTIFICATION("notifications"),
    OBSERVER("observers"),
    POLICY("policies"),
    PROVIDER("providers"),
    REQUEST("http.requests"),
    RULE("rules"),
    SCOPE("models.scopes"),
    SEEDER("database.seeders");

    private final String packageName;

    Artifact(String packageName) {
        this.packageName = packageName;
    }

    String packageName() {
        return packageName;
    }

    /** The name of its usual stub. */
    String stub() {
        return Str.lower(name());
    }
}
