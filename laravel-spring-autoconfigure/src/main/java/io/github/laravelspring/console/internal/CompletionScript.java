package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.Command;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes shell scripts that hold the commands and their options, because starting a JVM for each Tab would be slow. */
public record CompletionScript(String program, Map<String, Command> commands) {

    /** Names go into the script, so those that a shell could read as more than a word are left out. */
    public static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\w:./-]+");

    public String bash() {
        return """
                %1$s() {
                  local line=${COMP_LINE:0:COMP_POINT} typed word command='' candidates=''
                  read -ra typed <<< "$line"
                  [[ $line == *' ' ]] && typed+=('')
                  local current=${typed[${#typed[@]}-1]}
                  for word in "${typed[@]:1:${#typed[@]}-2}"; do
                    [[ $word == -* ]] || { command=$word; break; }
                  done
                %2$s
                  COMPREPLY=($(compgen -W "$candidates" -- "$current"))
                  if [[ $current == *:* && $COMP_WORDBREAKS == *:* ]]; then
                    COMPREPLY=("${COMPREPLY[@]#"${current%%:*}:"}")
                  fi
                }
                complete -o default -F %1$s %3$s""".formatted(function(), cases(), program);
    }

    public String zsh() {
        return """
                %1$s() {
                  local word command='' candidates=''
                  for word in ${words[2,CURRENT-1]}; do
                    [[ $word == -* ]] || { command=$word; break; }
                  done
                %2$s
                  compadd -- ${=candidates}
                }
                compdef %1$s %3$s""".formatted(function(), cases(), program);
    }

    private String function() {
        return "_complete_" + program.replaceAll("\\W", "_");
    }

    private String cases() {
        List<String> lines = new ArrayList<>(List.of("  case $command in", branch("''|help", commands.keySet())));
        commands.forEach((name, command) -> {
            if (PLAIN_WORD.matcher(name).matches()) {
                lines.add(branch(name, new CommandSyntax(command).optionNames()));
            }
        });
        lines.add("  esac");
        return String.join("\n", lines);
    }

    private static String branch(String pattern, Collection<String> candidates) {
        String words = candidates.stream().filter(PLAIN_WORD.asMatchPredicate()).collect(Collectors.joining(" "));
        return "    " + pattern + ") candidates='" + words + "' ;;";
    }
}
