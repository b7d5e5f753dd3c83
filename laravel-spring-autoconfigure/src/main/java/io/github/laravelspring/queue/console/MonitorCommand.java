package io.github.laravelspring.queue.console;

import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.events.QueueBusy;
import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.queue.internal.QueueEvents;
import java.util.ArrayList;
import java.util.List;

final class MonitorCommand extends QueueCommand {

    MonitorCommand() {
        super(
                "queue:monitor {queues : Each as queue or connection:queue, with commas between} {--max=1000 : The size at which a queue is busy}",
                "Show the sizes of queues, and publish QueueBusy for the long ones");
    }

    public void handle(QueueManager queues, QueueConnections connections, QueueEvents events) {
        int max = number("max");
        List<List<?>> rows = new ArrayList<>();
        for (String name : commaSeparated(argument("queues"))) {
            int colon = name.indexOf(':');
            String connection = connections.name(colon < 0 ? null : name.substring(0, colon));
            String queue = name.substring(colon + 1);
            long size = queues.size(connection, queue);
            rows.add(List.of(connection, queue, size, size >= max ? "BUSY" : "OK"));
            if (size >= max) {
                events.publish(new QueueBusy(connection, queue, size));
            }
        }
        table(List.of("Connection", "Queue", "Size", "Status"), rows);
    }
}
