package io.github.laravelspring.console.console;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.ConsoleKernel;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lists the commands, grouped by the part of their name before the colon. */
public final class ListCommand extends Command {

    @Override
    public String signature() {
        return "list {namespace? : Only the commands of this group, such as queue}";
    }

    @Override
    public String description() {
        return "List the commands";
    }

    int handle(ConsoleKernel kernel) {
        Optional<String> namespace = optionalArgument("namespace");
        SortedMap<String, List<String>> groups = kernel.all().keySet().stream()
                .filter(name -> namespace.isEmpty() || groupOf(name).equals(namespace.get()))
                .collect(Collectors.groupingBy(ListCommand::groupOf, TreeMap::new, Collectors.toList()));
        if (groups.isEmpty()) {
            error("No command's name starts with \"" + namespace.orElse("") + ":\".");
            return FAILURE;
        }
        int width =
                kernel.all().keySet().stream().mapToInt(String::length).max().orElse(0);
        line("Usage: artisan <command> [options] [arguments]");
        groups.forEach((group, names) -> {
            comment(group);
            for (String name : names) {
                String padding = " ".repeat(width - name.length() + 2);
                line("  " + name + padding
                        + requireNonNull(kernel.all().get(name)).description());
            }
        });
        return SUCCESS;
    }

    private static String groupOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }
}
