package io.github.laravelspring.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ConfigRepository;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.springframework.boot.SpringBootVersion;
import tools.jackson.databind.json.JsonMapper;

/** Summarizes the application's versions, environment and drivers. */
public final class AboutCommand extends Command {

    private static final List<Driver> DRIVERS = List.of(
            new Driver("Cache", "cache.default", "array"),
            new Driver("Mail", "mail.default", "log"),
            new Driver("Queue", "queue.default", "sync"),
            new Driver("Session", "session.driver", "container"));

    private final List<Section> added = new CopyOnWriteArrayList<>();

    /** Adds facts under a title, which may be one that exists. They are asked for only when the command runs. */
    public static void add(String title, Supplier<Map<String, ?>> facts) {
        App.current()
                .booting(() -> App.current()
                        .find(AboutCommand.class)
                        .ifPresent(about -> about.added.add(new Section(title, facts))));
    }

    @Override
    public String signature() {
        return "about {--only= : Show only the section with this title} {--json : Write the facts as JSON}";
    }

    @Override
    public String description() {
        return "Show the application's versions, environment and drivers";
    }

    void handle(Application application, ConfigRepository config) {
        Map<String, Map<String, String>> sections = new LinkedHashMap<>();
        sections.put("Environment", environment(application, config));
        sections.put("Drivers", drivers(config));
        for (Section section : added) {
            Map<String, String> facts = sections.computeIfAbsent(section.title(), title -> new LinkedHashMap<>());
            section.facts().get().forEach((name, value) -> facts.put(name, String.valueOf(value)));
        }
        String only = option("only");
        sections.keySet().removeIf(title -> only != null && !title.equalsIgnoreCase(only));
        if (sections.isEmpty()) {
            fail("There is no section \"" + only + "\".");
        }
        if (flag("json")) {
            line(JsonMapper.shared().writeValueAsString(sections));
            return;
        }
        sections.forEach((title, facts) -> {
            info(title);
            facts.forEach((name, value) ->
                    line("  " + name + " " + ".".repeat(Math.max(1, 24 - name.length())) + " " + value));
        });
    }

    private static Map<String, String> environment(Application application, ConfigRepository config) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Application", config.string("app.name", ""));
        facts.put(
                "laravel-spring",
                requireNonNullElse(Command.class.getPackage().getImplementationVersion(), "unpackaged"));
        facts.put("Spring Boot", String.valueOf(SpringBootVersion.getVersion()));
        facts.put("Java", Runtime.version().toString());
        facts.put("Environment", application.environment());
        facts.put("Debug mode", application.hasDebugModeEnabled() ? "on" : "off");
        facts.put("Key", config.string("app.key", "").isEmpty() ? "not set" : "set");
        facts.put("URL", config.string("app.url", ""));
        facts.put("Time zone", application.clock().getZone().getId());
        facts.put("Locale", application.getLocale());
        return facts;
    }

    private static Map<String, String> drivers(ConfigRepository config) {
        Map<String, String> facts = new LinkedHashMap<>();
        DRIVERS.forEach(driver -> facts.put(driver.title(), config.string(driver.key(), driver.fallback())));
        return facts;
    }

    private record Section(String title, Supplier<Map<String, ?>> facts) {}

    private record Driver(String title, String key, String fallback) {}
}
