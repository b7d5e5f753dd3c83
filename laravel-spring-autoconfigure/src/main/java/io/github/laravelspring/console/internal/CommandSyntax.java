package io.github.laravelspring.console.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.Isolatable;
import io.github.laravelspring.console.internal.Signature.Kind;
import io.github.laravelspring.console.internal.Signature.Slot;
import io.github.laravelspring.support.Str;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** A signature as picocli's model, set to read a command line as Laravel does. It serves one run. */
public final class CommandSyntax {

    /** Stands for an option that was named without a value; a real command line cannot contain it. */
    private static final String NO_VALUE = "\0";

    /** Goes before a value that picocli would take for an option, as in {@code --offset=-x}. */
    private static final String LITERAL = "\1";

    private static final Slot ISOLATED = Signature.parse(
                    "any {--isolated= : Do not run beside another isolated run, but end with this code or 0}")
            .options()
            .get(0);

    private static final List<Slot> GLOBAL_OPTIONS = Signature.parse("""
            global {--h|help : Show how to use the command} {--q|quiet : Write errors only}
            {--v|verbose : Show the stack trace of an error} {--n|no-interaction : Ask no questions}
            """).options();

    private final Signature signature;
    private final CommandSpec spec = CommandSpec.create();

    public CommandSyntax(Command command) {
        signature = withIsolation(Signature.parse(command.signature()), command);
        spec.name("artisan " + signature.name()).interpolateVariables(false);
        spec.usageMessage()
                .description(literal(command.description()))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(110);
        spec.parser()
                .overwrittenOptionsAllowed(true)
                .expandAtFiles(false)
                .unmatchedOptionsAllowedAsOptionParameters(false);
        signature.arguments().forEach(this::addArgument);
        signature.options().forEach(this::addOption);
        GLOBAL_OPTIONS.stream()
                .filter(global -> spec.findOption("--" + global.name()) == null)
                .forEach(this::addOption);
    }

    public String usage() {
        return new CommandLine(spec).getUsageMessage(Ansi.OFF).stripTrailing();
    }

    List<String> optionNames() {
        return spec.options().stream().map(OptionSpec::longestName).toList();
    }

    /** Reads the words after the command's name, or throws a {@link CommandFailedException} that says what is wrong. */
    CommandInput parse(List<String> words) {
        try {
            return read(words);
        } catch (ParameterException mistake) {
            String message = String.valueOf(mistake.getMessage()).replace(LITERAL, "");
            throw new CommandFailedException(
                    message + "\nSee \"artisan help " + signature.name() + "\".", Command.INVALID);
        }
    }

    private CommandInput read(List<String> words) {
        CommandLine commandLine = new CommandLine(spec);
        int optionsEnd = words.contains("--") ? words.indexOf("--") : words.size();
        for (String word : words.subList(0, optionsEnd)) {
            if (word.matches("-[\\d.].*") && spec.findOption(word.charAt(1)) == null) {
                throw new ParameterException(
                        commandLine, "Unknown option: '" + word + "'. Put -- before a negative number.");
            }
        }
        String[] escaped = words.toArray(String[]::new);
        for (int index = 0; index < optionsEnd; index++) {
            escaped[index] = escaped[index].replaceFirst("^(-[^=]+=)-", "$1" + LITERAL + "-");
        }
        Set<String> given = commandLine.parseArgs(escaped).matchedOptions().stream()
                .map(option -> option.longestName().substring("--".length()))
                .collect(Collectors.toSet());
        Map<String, @Nullable Object> arguments = new LinkedHashMap<>();
        for (Slot slot : signature.arguments()) {
            arguments.put(slot.name(), value(slot, spec.positionalParameters().get(arguments.size())));
        }
        Map<String, @Nullable Object> options = new LinkedHashMap<>();
        signature.options().forEach(slot -> options.put(slot.name(), value(slot, spec.findOption("--" + slot.name()))));
        return new CommandInput(Collections.unmodifiableMap(arguments), Collections.unmodifiableMap(options), given);
    }

    /** Whether the parsed line had one of the switches that every command takes. */
    boolean hasGlobal(String name) {
        return !spec.findOption("--" + name).originalStringValues().isEmpty()
                || Boolean.TRUE.equals(spec.findOption("--" + name).getValue());
    }

    private static Signature withIsolation(Signature declared, Command command) {
        if (!(command instanceof Isolatable)
                || declared.options().stream().anyMatch(option -> option.name().equals(ISOLATED.name()))) {
            return declared;
        }
        List<Slot> options =
                Stream.concat(declared.options().stream(), Stream.of(ISOLATED)).toList();
        return new Signature(declared.name(), declared.arguments(), options);
    }

    private static @Nullable Object value(Slot slot, ArgSpec parsed) {
        if (slot.kind() == Kind.FLAG) {
            return Boolean.TRUE.equals(parsed.getValue());
        }
        List<String> given = requireNonNullElse(parsed.getValue(), slot.defaults());
        List<@Nullable String> values = given.stream()
                .map(value -> value.equals(NO_VALUE) ? null : Str.chopStart(value, LITERAL))
                .toList();
        return slot.kind() == Kind.LIST ? values : CollectionUtils.lastElement(values);
    }

    private void addArgument(Slot slot) {
        int index = spec.positionalParameters().size();
        boolean list = slot.kind() == Kind.LIST;
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(slot.name())
                .description(describe(slot))
                .type(List.class)
                .auxiliaryTypes(String.class)
                .index(list ? index + "..*" : String.valueOf(index))
                .arity((slot.required() ? "1" : "0") + (list ? "..*" : "..1"))
                .required(slot.required())
                .build());
    }

    private void addOption(Slot slot) {
        String shortcut = slot.shortcut();
        OptionSpec.Builder option = shortcut == null || spec.findOption("-" + shortcut) != null
                ? OptionSpec.builder("--" + slot.name())
                : OptionSpec.builder("-" + shortcut, "--" + slot.name());
        if (slot.kind() == Kind.FLAG) {
            option.type(boolean.class).arity("0").usageHelp(slot.name().equals("help"));
        } else {
            option.type(List.class)
                    .auxiliaryTypes(String.class)
                    .arity("0..1")
                    .fallbackValue(NO_VALUE)
                    .paramLabel("VALUE");
        }
        spec.addOption(option.description(describe(slot)).build());
    }

    private static String describe(Slot slot) {
        String defaults = slot.defaults().isEmpty() ? "" : " [default: " + String.join(", ", slot.defaults()) + "]";
        return (slot.description() + defaults).strip();
    }

    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
