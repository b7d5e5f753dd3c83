package io.github.laravelspring.queue.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.App;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/** What the queue commands have in common. */
abstract class QueueCommand extends Command {

    private final String signature;
    private final String description;

    QueueCommand(String signature, String description) {
        this.signature = signature;
        this.description = description;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public String description() {
        return description;
    }

    int number(String option) {
        String text = String.valueOf(option(option));
        Assert.isTrue(text.matches("\\d{1,9}"), () -> "--" + option + " takes a whole number, not '" + text + "'.");
        return Integer.parseInt(text);
    }

    Instant hoursAgo(String option) {
        return App.current().clock().instant().minus(Duration.ofHours(number(option)));
    }

    static Duration seconds(String option, @Nullable String text) {
        Assert.isTrue(
                text != null && text.matches("\\d{1,9}(\\.\\d{1,3})?"),
                () -> "--" + option + " takes seconds, not '" + text + "'.");
        return Duration.ofMillis(new BigDecimal(text).movePointRight(3).longValue());
    }

    static List<String> commaSeparated(@Nullable String text) {
        return List.of(StringUtils.tokenizeToStringArray(text, ","));
    }
}
