package io.github.laravelspring.broadcasting.console;

import io.github.laravelspring.broadcasting.BroadcastChannels;
import io.github.laravelspring.console.Command;
import java.util.List;

/** Lists the channels that have an authorization callback. */
public final class ChannelListCommand extends Command {

    @Override
    public String signature() {
        return "channel:list";
    }

    @Override
    public String description() {
        return "List the private broadcast channels";
    }

    public void handle(BroadcastChannels channels) {
        List<List<String>> rows = channels.definitions().stream()
                .map(channel ->
                        List.of(channel.pattern(), channel.handlerName(), String.join(", ", channel.guardNames())))
                .toList();
        if (rows.isEmpty()) {
            info("No channel is defined.");
        } else {
            table(List.of("Channel", "Authorized by", "Guards"), rows);
        }
    }
}
