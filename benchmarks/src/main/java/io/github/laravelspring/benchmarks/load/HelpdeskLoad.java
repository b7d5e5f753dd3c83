package io.github.laravelspring.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** Keeps a running Helpdesk busy, and prints each minute what its process holds. Linux only. */
public final class HelpdeskLoad {

    private static final int VISITORS = 8;
    private static final Duration PAUSE = Duration.ofMillis(1_500);

    private HelpdeskLoad() {}

    /** Takes the root URL, the process id and the minutes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        LongAdder answers = new LongAdder();
        LongAdder errors = new LongAdder();
        ScheduledExecutorService visitors = Executors.newScheduledThreadPool(VISITORS);
        for (int number = 0; number < VISITORS; number++) {
            HelpdeskVisitor visitor =
                    new HelpdeskVisitor(new LoadBrowser(arguments[0], answers), new LoadBrowser(arguments[0], answers));
            visitor.signIn();
            visitors.scheduleWithFixedDelay(() -> round(visitor, errors), 0, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        }
        System.out.println("minute requests errors heap-MB threads sockets");
        for (int minute = 1; minute <= Integer.parseInt(arguments[2]); minute++) {
            TimeUnit.MINUTES.sleep(1);
            String process = arguments[1];
            System.out.printf(
                    "%d %d %d %d %d %d%n",
                    minute,
                    answers.sum(),
                    errors.sum(),
                    liveHeap(process) >> 20,
                    count(process, "task", ""),
                    count(process, "fd", "socket:"));
        }
        System.exit(errors.sum() == 0 ? 0 : 1);
    }

    private static void round(HelpdeskVisitor visitor, LongAdder errors) {
        try {
            visitor.round();
        } catch (RuntimeException failure) {
            errors.increment();
            System.err.println(failure);
        }
    }

    /** The histogram forces a full collection, and ends with the bytes that are left. */
    private static long liveHeap(String process) throws IOException {
        byte[] histogram = new ProcessBuilder("jcmd", process, "GC.class_histogram")
                .start()
                .getInputStream()
                .readAllBytes();
        return Long.parseLong(Str.afterLast(new String(histogram, UTF_8).strip(), " "));
    }

    private static long count(String process, String folder, String linkPrefix) throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("/proc", process, folder))) {
            return entries.filter(entry -> targetOf(entry).startsWith(linkPrefix))
                    .count();
        }
    }

    private static String targetOf(Path entry) {
        try {
            return Files.readSymbolicLink(entry).toString();
        } catch (IOException noLinkOrGone) {
            return "";
        }
    }
}
