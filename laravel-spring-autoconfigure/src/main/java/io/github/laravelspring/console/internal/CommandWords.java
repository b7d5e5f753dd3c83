package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.internal.Signature.Kind;
import io.github.laravelspring.console.internal.Signature.Slot;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A command's name and the words after it, made from the forms in which code calls a command. */
public record CommandWords(String name, List<String> arguments) {

    /** The first parameter may be a whole line. */
    public static CommandWords of(String line, List<String> more) {
        List<String> words = split(line);
        String name = words.isEmpty() ? "" : words.remove(0);
        words.addAll(more);
        return new CommandWords(name, List.copyOf(words));
    }

    /** The words that give these values to a command's arguments and options. */
    public static String[] from(Map<String, Command> commands, String name, Map<String, ?> parameters) {
        Signature signature = Signature.parse(find(commands, name).signature());
        Map<String, @Nullable Object> unused = new LinkedHashMap<>(parameters);
        List<String> words = new ArrayList<>();
        parameters.keySet().stream()
                .filter(key -> key.startsWith("-"))
                .forEach(key -> words.addAll(optionWords(signature, key, unused.remove(key))));
        words.add("--");
        for (Slot slot : signature.arguments()) {
            if (unused.values().stream().anyMatch(Objects::nonNull)) {
                words.addAll(argumentWords(slot, unused.remove(slot.name()), unused.keySet()));
            }
        }
        unused.values().removeIf(Objects::isNull);
        Assert.isTrue(
                unused.isEmpty(), () -> "The command " + name + " has no argument named " + unused.keySet() + ".");
        return words.toArray(String[]::new);
    }

    public static String nameOf(Map<String, Command> commands, Class<? extends Command> type) {
        return commands.entrySet().stream()
                .filter(entry -> type.isInstance(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        type.getName() + " is not among the commands. Make it a bean, or pass it to Artisan.add()."));
    }

    static String unknown(Map<String, Command> commands, String name) {
        List<String> group = commands.keySet().stream()
                .filter(known -> known.startsWith(Str.finish(name, ":")))
                .toList();
        String hint = group.isEmpty()
                ? Suggestions.didYouMean(name, commands.keySet())
                : " Did you mean one of these?\n  " + String.join("\n  ", group);
        return "There is no command \"" + name + "\"." + hint;
    }

    /** Throws what running the command later would complain of. */
    public void check(Map<String, Command> commands) {
        try {
            new CommandSyntax(find(commands, name)).parse(arguments);
        } catch (CommandFailedException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        }
    }

    private static Command find(Map<String, Command> commands, String name) {
        Command command = commands.get(name);
        if (command == null) {
            throw new IllegalArgumentException(unknown(commands, name));
        }
        return command;
    }

    private static List<String> optionWords(Signature signature, String key, @Nullable Object value) {
        boolean takesValue = signature.options().stream()
                .anyMatch(slot -> slot.kind() != Kind.FLAG
                        && (key.equals("--" + slot.name()) || key.equals("-" + slot.shortcut())));
        if (value instanceof Boolean on && !takesValue) {
            return on ? List.of(key) : List.of();
        }
        return texts(value).stream().map(text -> key + "=" + text).toList();
    }

    private static List<String> argumentWords(Slot slot, @Nullable Object value, Set<String> others) {
        Assert.isTrue(
                value != null || !slot.defaults().isEmpty(),
                () -> "The argument \"" + slot.name() + "\" has no value, but " + others + " has.");
        return value == null ? slot.defaults() : texts(value);
    }

    private static List<String> texts(@Nullable Object value) {
        Stream<?> values = value instanceof Collection<?> several ? several.stream() : Stream.ofNullable(value);
        return values.map(String::valueOf).toList();
    }

    /** Splits at spaces outside quotes. A backslash escapes a space, a quote or itself, except within single quotes. */
    private static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        char quote = 0;
        int index = 0;
        while (index < line.length()) {
            char character = line.charAt(index++);
            if (quote == 0 && Character.isWhitespace(character)) {
                if (started) {
                    words.add(word.toString());
                }
                word.setLength(0);
                started = false;
                continue;
            }
            started = true;
            if (character == '\\'
                    && quote != '\''
                    && index < line.length()
                    && " \"'\\".indexOf(line.charAt(index)) >= 0) {
                word.append(line.charAt(index++));
            } else if (quote == 0 && (character == '"' || character == '\'')) {
                quote = character;
            } else if (quote != 0 && character == quote) {
                quote = 0;
            } else {
                word.append(character);
            }
        }
        Assert.isTrue(quote == 0, "The command line has a quote that is not closed.");
        if (started) {
            words.add(word.toString());
        }
        return words;
    }
}
