package io.github.laravelspring.console.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A command's name, arguments and options, read from Laravel's signature syntax. */
public record Signature(String name, List<Slot> arguments, List<Slot> options) {

    private static final Pattern TOKEN = Pattern.compile("\\{\\s*(.*?)\\s*}", Pattern.DOTALL);
    private static final Pattern PARTS = Pattern.compile(
            "(-{2,})?(?:(\\w+)\\s*\\|\\s*)?([\\p{L}\\w][\\p{L}\\w:.-]*)(\\?\\*|\\*\\?|\\?|\\*|=\\*?(.*))?",
            Pattern.DOTALL);

    enum Kind {
        FLAG,
        SINGLE,
        LIST
    }

    /** One argument or option. */
    record Slot(
            String name,
            @Nullable String shortcut,
            Kind kind,
            boolean required,
            List<String> defaults,
            String description) {}

    public static Signature parse(String text) {
        String name = text.strip().split("[\\s{]", 2)[0];
        if (name.isEmpty()) {
            throw mistake(text, "it does not start with the command's name");
        }
        List<Slot> arguments = new ArrayList<>();
        List<Slot> options = new ArrayList<>();
        TOKEN.matcher(text).results().map(token -> token.group(1)).forEach(token -> {
            List<Slot> slots = token.startsWith("--") ? options : arguments;
            Slot slot = slot(text, token);
            if (slots.stream().anyMatch(earlier -> clash(earlier, slot))) {
                throw mistake(text, "\"" + slot.name() + "\" or its shortcut is declared twice");
            }
            slots.add(slot);
        });
        checkOrder(text, arguments);
        return new Signature(name, arguments, options);
    }

    private static boolean clash(Slot first, Slot second) {
        return first.name().equals(second.name())
                || (first.shortcut() != null && first.shortcut().equals(second.shortcut()));
    }

    private static Slot slot(String text, String token) {
        String[] halves = token.split("\\s+:\\s+", 2);
        Matcher parts = PARTS.matcher(halves[0].strip());
        if (!parts.matches()) {
            throw mistake(text, "{" + token + "} is neither an argument nor an option");
        }
        boolean option = parts.group(1) != null;
        String suffix = requireNonNullElse(parts.group(4), "");
        boolean list = suffix.startsWith("=*") || (!suffix.startsWith("=") && suffix.contains("*"));
        Kind kind = option && suffix.isEmpty() ? Kind.FLAG : (list ? Kind.LIST : Kind.SINGLE);
        boolean required = !option && (suffix.isEmpty() || suffix.equals("*"));
        String fallback = requireNonNullElse(parts.group(5), "");
        List<String> defaults =
                fallback.isEmpty() ? List.of() : List.of(list ? fallback.split(",\\s?", -1) : new String[] {fallback});
        return new Slot(parts.group(3), parts.group(2), kind, required, defaults, halves.length > 1 ? halves[1] : "");
    }

    private static void checkOrder(String text, List<Slot> arguments) {
        for (int index = 1; index < arguments.size(); index++) {
            Slot previous = arguments.get(index - 1);
            if (previous.kind() == Kind.LIST
                    || (!previous.required() && arguments.get(index).required())) {
                throw mistake(
                        text,
                        "\"%s\" cannot follow the optional or repeated \"%s\""
                                .formatted(arguments.get(index).name(), previous.name()));
            }
        }
    }

    private static MisconfigurationException mistake(String text, String problem) {
        return new MisconfigurationException(
                "The command signature \"%s\" is wrong: %s.".formatted(text.strip(), problem),
                "Write it like \"name {required} {optional?} {rest?*} {--switch} {--V|value=default}\".");
    }
}
