package io.github.laravelspring.console.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.internal.Signature.Kind;
import io.github.laravelspring.console.internal.Signature.Slot;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private static final List<Slot> GLOBAL_OPTIONS = Signature.parse("""
            global {--h|help : Show how to use the command} {--q|quiet : Write errors only}
            {--v|verbose : Show the stack trace of an error} {--n|no-interaction : Ask no questions}
            """).options();

    private final Signature signature;
    private final CommandSpec spec = CommandSpec.create();

    public CommandSyntax(Command command) {
        signature = Signature.parse(command.signature());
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

    /** Reads the words after the command's name, or throws a {@link ParameterException} that says what is wrong. */
    CommandInput parse(List<String> words) {
        CommandLine commandLine = new CommandLine(spec);
        for (String word : words.subList(0, words.contains("--") ? words.indexOf("--") : words.size())) {
            if (word.matches("-[\\d.].*") && spec.findOption(word.charAt(1)) == null) {
                throw new ParameterException(
                        commandLine, "Unknown option: '" + word + "'. Put -- before a negative number.");
            }
        }
        commandLine.parseArgs(words.toArray(String[]::new));
        Map<String, @Nullable Object> arguments = new LinkedHashMap<>();
        for (Slot slot : signature.arguments()) {
            arguments.put(slot.name(), value(slot, spec.positionalParameters().get(arguments.size())));
        }
        Map<String, @Nullable Object> options = new LinkedHashMap<>();
        signature.options().forEach(slot -> options.put(slot.name(), value(slot, spec.findOption("--" + slot.name()))));
        return new CommandInput(Collections.unmodifiableMap(arguments), Collections.unmodifiableMap(options));
    }

    /** Whether the parsed line had one of the switches that every command takes. */
    boolean hasGlobal(String name) {
        return !spec.findOption("--" + name).originalStringValues().isEmpty()
                || Boolean.TRUE.equals(spec.findOption("--" + name).getValue());
    }

    private static @Nullable Object value(Slot slot, ArgSpec parsed) {
        if (slot.kind() == Kind.FLAG) {
            return Boolean.TRUE.equals(parsed.getValue());
        }
        List<String> given = requireNonNullElse(parsed.getValue(), slot.defaults());
        List<@Nullable String> values = given.stream()
                .map(value -> value.equals(NO_VALUE) ? null : value)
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
